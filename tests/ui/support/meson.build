user = declare_dependency(
  dependencies: [app, support],
  link_with: static_library('user', 'user.c', dependencies: [app, support]),
)

list_buttons = executable('list_buttons', 'list_buttons.c', dependencies: calc)
