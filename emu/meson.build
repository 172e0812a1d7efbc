emu_sources = files(
  'boot.c',
  'bus.c',
  'cia.c',
  'cpu.c',
  'file.c',
  'machine.c',
  'pla.c',
  'prg.c',
  'problem.c',
  'rom_set.c',
  'vic.c',
  'video.c',
)

emu = declare_dependency(
  include_directories: root,
  link_with: static_library(
    'emu',
    emu_sources,
    include_directories: root,
    gnu_symbol_visibility: 'hidden',
  ),
)
