test(
  'layout',
  executable('layout_test', 'layout_test.c', dependencies: [picture, support]),
  suite: 'ui',
  kwargs: tap,
)
