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
