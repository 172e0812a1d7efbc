cli_sources = files(
  'answer.c',
  'calculate.c',
  'front_end.c',
  'gui.c',
  'keys.c',
  'launch.c',
  'main.c',
  'output.c',
  'report.c',
  'script_file.c',
  'test.c',
)
