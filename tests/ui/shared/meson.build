user = declare_dependency(
  dependencies: [app, support],
  link_with: static_library('user', 'user.c', dependencies: [app, support]),
)
sample = '-DSAMPLE="@0@"'.format(meson.current_source_dir() / 'state-version-1')

foreach name : ['app', 'saving', 'state', 'text_entry']
  test(
    name,
    executable(name + '_test', name + '_test.c', dependencies: user, c_args: sample),
    suite: 'ui',
    kwargs: tap,
  )
endforeach

list_buttons = executable('list_buttons', 'list_buttons.c', dependencies: calc)
