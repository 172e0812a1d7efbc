sim65 = find_program('sim65', required: false)
if sim65.found()
  emulator_loop = custom_target(
    input: 'emulator.asm',
    output: 'emulator.sim65',
    command: [tass, '--nostart', '-o', '@OUTPUT@', '@INPUT@'],
  )
  benchmark(
    'emulator',
    executable('emulator', 'emulator.c', dependencies: emu),
    args: [sim65.full_path(), emulator_loop],
    timeout: 300,
  )
endif

benchmark('keys', executable('keys', 'keys.c', dependencies: [calc, support]), timeout: 300)
benchmark('plots', executable('plots', 'plots.c', dependencies: typist), timeout: 300)
benchmark('prelude', executable('prelude', 'prelude.c', dependencies: script), timeout: 300)

bc = find_program('bc', required: false)
if bc.found()
  benchmark(
    'scripts',
    executable('scripts', 'scripts.c', 'timing.c', dependencies: support),
    args: [c64calc, bc.full_path()],
    timeout: 300,
  )
endif

qalc = find_program('qalc', required: false)
if qalc.found()
  benchmark(
    'methods',
    executable('methods', 'methods.c', 'timing.c', dependencies: support),
    args: [c64calc, qalc.full_path()],
    timeout: 300,
  )
endif

benchmark(
  'rom',
  executable('rom', 'rom.c', dependencies: rom_judge),
  args: rom_folder,
  depends: rom_images,
  timeout: 300,
)
