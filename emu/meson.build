emu = declare_dependency(
  include_directories: root,
  link_with: static_library(
    'emu',
    'problem.c',
    include_directories: root,
    gnu_symbol_visibility: 'hidden',
  ),
)
