input = declare_dependency(
  dependencies: session,
  link_with: static_library(
    'input',
    'commands.c',
    'keyboard.c',
    'paste.c',
    'pointer.c',
    'prompt.c',
    'typing.c',
    dependencies: session,
  ),
)
