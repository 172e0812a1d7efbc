tui_input = files('input.c')
tui_sources = [tui_input, files('colours.c', 'draw.c', 'main.c', 'tty.c')]

# Its own compiler flags are left out, since they would redefine _XOPEN_SOURCE.
ncursesw = dependency('ncursesw', version: '>=6.1')
curses = declare_dependency(
  compile_args: '-I' + ncursesw.get_variable(pkgconfig: 'includedir'),
  dependencies: ncursesw.partial_dependency(link_args: true, links: true),
)
