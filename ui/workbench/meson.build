# Loading and running a PRG, which the fuzzer builds too.
workbench_runner_sources = [
  rom_offers,
  files(
    'console.c',
    'keyboard.c',
    'monitor.c',
    'offers.c',
    'petscii.c',
    'program.c',
    'rom_guard.c',
  ),
]

workbench_sources = workbench_runner_sources + files(
  'call_command.c',
  'decimal.c',
  'disk_image.c',
  'export_command.c',
  'float_command.c',
  'integer.c',
  'invoke.c',
  'measure.c',
  'operands.c',
  'run_command.c',
  'value.c',
)
