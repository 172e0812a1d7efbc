if not has_gui
  subdir_done()
endif

test(
  'window',
  find_program('window_test.sh'),
  args: [c64calc, list_buttons],
  depends: c64calc_gui,
  suite: 'ui',
  kwargs: tap,
)
