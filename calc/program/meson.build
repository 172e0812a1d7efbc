# The 6502 program, and the header that describes it.
assemble = [tass, '-I', meson.project_source_root() / 'assets', '-M', '@DEPFILE@', '-o', '@OUTPUT@']
program = custom_target(
  input: 'c64calc.asm',
  output: 'c64calc.prg',
  depfile: 'c64calc.prg.d',
  command: [assemble, '--cbm-prg', '@INPUT@'],
)
program_header = custom_target(
  input: 'bindings.asm',
  output: 'program.h',
  depfile: 'program.h.d',
  command: [assemble, '--nostart', '@INPUT@'],
)

custom_target(
  input: 'memory_map.asm',
  output: 'memory_map.txt',
  depfile: 'memory_map.txt.d',
  command: [assemble, '--nostart', '@INPUT@'],
  build_by_default: true,
)
