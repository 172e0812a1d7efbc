cli_sources = workbench_sources + files(
  'answer.c',
  'calculate.c',
  'front_end.c',
  'gui.c',
  'keys.c',
  'launch.c',
  'main.c',
  'script_file.c',
  'test.c',
  'units.c',
)

install_data(
  'completion.bash',
  rename: 'c64calc',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
