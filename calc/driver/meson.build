# Turns a 64tass --labels file into a C header. Targets add a prefix for the names, and the file.
symbols = find_program('../../scripts/symbols')

rom_labels = custom_target(
  input: '../../roms/c64float.inc',
  output: 'rom.labels',
  command: [tass, '--no-output', '--labels', '@OUTPUT@', '@INPUT@'],
)
rom_symbols = custom_target(
  input: rom_labels,
  output: 'rom_symbols.h',
  command: [symbols, 'ROM_', '@INPUT@'],
  capture: true,
)

# Floats and the ROM's entry points, as the host sees them. "calc/driver/rom_symbols.h" comes with it.
floats = declare_dependency(
  sources: rom_symbols,
  dependencies: emu,
  link_with: static_library(
    'floats',
    'float.c',
    'rom_operand.c',
    'routines.c',
    rom_symbols,
    dependencies: emu,
    gnu_symbol_visibility: 'hidden',
  ),
)

embedded = []
foreach file : [basic_image, kernal_image, program_image, program, files('../../roms/c64float.inc')]
  embedded += custom_target(
    input: file,
    output: '@PLAINNAME@.bytes',
    command: [find_program('../../scripts/embed'), '@INPUT@'],
    capture: true,
  )
endforeach

# The calculator. "calc/program/program.h" comes with it.
calc = declare_dependency(
  sources: program_header,
  dependencies: floats,
  link_with: static_library(
    'calc',
    'builtin.c',
    'calculator.c',
    'causes.c',
    'conversions.c',
    'data_list.c',
    'desktop.c',
    'expression.c',
    'formulas.c',
    'keys.c',
    'number.c',
    'rom_trace.c',
    'rpn.c',
    'screen.c',
    'settings.c',
    'variables.c',
    'viewer.c',
    'work.c',
    embedded,
    program_header,
    dependencies: floats,
    gnu_symbol_visibility: 'hidden',
  ),
)
