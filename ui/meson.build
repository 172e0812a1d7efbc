subdir('options')
subdir('cli')

# The executables are built side by side, which is how c64calc finds the others.
c64calc = executable(
  'c64calc',
  cli_sources,
  c_args: '-DC64CALC_BINDIR="@0@"'.format(get_option('prefix') / get_option('bindir')),
  dependencies: [script, options],
  install: true,
)
