gui_sources = files('events.c', 'images.c', 'keymap.c', 'main.c', 'render.c', 'window.c')
sdl = dependency('sdl2', version: '>=2.0.16', include_type: 'system', required: get_option('gui'))
png = dependency('libpng', include_type: 'system', required: get_option('gui'))
has_gui = sdl.found() and png.found()
if not has_gui
  subdir_done()
endif

icon = files('../../assets/c64calc.png')
icon_bytes = custom_target(
  input: icon,
  output: 'c64calc.png.bytes',
  command: [find_program('../../scripts/embed'), '@INPUT@'],
  capture: true,
)

install_data('../../assets/c64calc.desktop', install_dir: get_option('datadir') / 'applications')
install_data(icon, install_dir: get_option('datadir') / 'icons/hicolor/128x128/apps')
