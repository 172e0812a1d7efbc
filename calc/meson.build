# Turns a 64tass --labels file into a C header. Targets add a prefix for the names, and the file.
symbols = find_program('../scripts/symbols')

rom_labels = custom_target(
  input: '../roms/c64float.inc',
  output: 'rom.labels',
  command: [tass, '--no-output', '--labels', '@OUTPUT@', '@INPUT@'],
)
rom_symbols = custom_target(
  input: rom_labels,
  output: 'rom_symbols.h',
  command: [symbols, 'ROM_', '@INPUT@'],
  capture: true,
)

# Floats and the ROM's entry points, as the host sees them. "calc/rom_symbols.h" comes with it.
floats = declare_dependency(
  sources: rom_symbols,
  dependencies: emu,
  link_with: static_library(
    'floats',
    'float.c',
    'place.c',
    'routines.c',
    rom_symbols,
    dependencies: emu,
    gnu_symbol_visibility: 'hidden',
  ),
)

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

embedded = []
foreach file : [basic_image, kernal_image, program, files('../roms/c64float.inc')]
  embedded += custom_target(
    input: file,
    output: '@PLAINNAME@.bytes',
    command: [find_program('../scripts/embed'), '@INPUT@'],
    capture: true,
  )
endforeach

# The calculator. "calc/program.h" comes with it.
calc = declare_dependency(
  sources: program_header,
  dependencies: floats,
  link_with: static_library(
    'calc',
    'builtin.c',
    'calculator.c',
    'keys.c',
    'screen.c',
    'settings.c',
    'trace.c',
    embedded,
    program_header,
    dependencies: floats,
    gnu_symbol_visibility: 'hidden',
  ),
)

subdir('script')

# The public library. Its version is that of its interface.
libc64calc = shared_library(
  'c64calc',
  'c64calc.c',
  version: '1.0.0',
  dependencies: script,
  gnu_symbol_visibility: 'hidden',
  install: true,
)
install_headers('c64calc.h')
import('pkgconfig').generate(
  libc64calc,
  description: 'A scientific calculator that is a Commodore 64 program',
)
