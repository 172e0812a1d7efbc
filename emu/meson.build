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
  'superinstructions.c',
  'vic.c',
  'video.c',
)

# Debug information would double the time that its many functions take to compile.
cpu_fast = static_library(
  'cpu_fast',
  'cpu_fast.c',
  'cpu_singly.c',
  include_directories: root,
  gnu_symbol_visibility: 'hidden',
  override_options: ['debug=false'],
)

emu = declare_dependency(
  include_directories: root,
  link_with: static_library(
    'emu',
    emu_sources,
    objects: cpu_fast.extract_all_objects(recursive: false),
    include_directories: root,
    gnu_symbol_visibility: 'hidden',
  ),
)
