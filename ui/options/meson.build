options = declare_dependency(
  link_with: static_library('options', 'arguments.c', 'rom_options.c', dependencies: calc),
  dependencies: calc,
)
