test(
  'input',
  executable('input_test', 'input_test.c', tui_input, dependencies: [app, support]),
  suite: 'ui',
  kwargs: tap,
)

test(
  'terminal',
  find_program('terminal_test.sh'),
  args: [c64calc, list_buttons],
  depends: c64calc_tui,
  suite: 'ui',
  kwargs: tap,
)
