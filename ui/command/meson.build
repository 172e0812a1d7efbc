command = declare_dependency(
  dependencies: script,
  link_with: static_library(
    'command',
    'arguments.c',
    'report.c',
    'rom_options.c',
    dependencies: script,
  ),
)
