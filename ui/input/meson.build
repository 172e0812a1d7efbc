input = declare_dependency(
  dependencies: session,
  link_with: static_library(
    'input',
    'amount.c',
    'cells.c',
    'column.c',
    'commands.c',
    'keyboard.c',
    'menus.c',
    'paste.c',
    'pointer.c',
    'prompt.c',
    'typing.c',
    dependencies: session,
  ),
)
