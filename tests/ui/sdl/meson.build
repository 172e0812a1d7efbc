if not has_gui
  subdir_done()
endif

test(
  'layout',
  executable('layout_test', 'layout_test.c', gui_layout, dependencies: [app, support]),
  suite: 'ui',
  kwargs: tap,
)

test(
  'window',
  find_program('window_test.sh'),
  args: [c64calc, list_buttons],
  depends: c64calc_gui,
  suite: 'ui',
  kwargs: tap,
)
