input = declare_dependency(
  dependencies: session,
  link_with: static_library(
    'input',
    'keyboard.c',
    'paste.c',
    'pointer.c',
    'prompt.c',
    'shortcuts.c',
    dependencies: session,
  ),
)
