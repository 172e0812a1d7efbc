subdir('command')
subdir('state')
subdir('session')
subdir('input')
subdir('view')
subdir('picture')
app = declare_dependency(dependencies: [input, view])

if is_web
  subdir('web')
  subdir_done()
endif

subdir('workbench')
subdir('cli')

# Relocating its tables would be a tenth of a calculation's time. A packager's b_pie still wins.
fixed_address = get_option('b_pie') ? [] : cc.get_supported_link_arguments('-no-pie')

# The executables are built side by side, which is how c64calc finds the others.
c64calc = executable(
  'c64calc',
  cli_sources,
  c_args: '-DC64CALC_BINDIR="@0@"'.format(get_option('prefix') / get_option('bindir')),
  link_args: fixed_address,
  dependencies: command,
  install: true,
)

subdir('tui')
subdir('sdl')

c64calc_tui = executable('c64calc-tui', tui_sources, dependencies: [app, curses], install: true)

if has_gui
  c64calc_gui = executable(
    'c64calc-gui',
    gui_sources,
    icon_bytes,
    dependencies: [app, picture, sdl, png],
    install: true,
  )
endif
