test(
  'manual',
  find_program('console'),
  args: c64calc,
  suite: 'docs',
  protocol: 'tap',
  timeout: 600,
)
