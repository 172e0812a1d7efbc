project(
  'c64calc',
  'c',
  version: '2.0.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'optimization=2', 'debug=true'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DC64CALC_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-Wcast-qual',
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)
if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
  add_project_link_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

# With the cross file ui/web/wasi.ini, the web page is all that is built.
is_web = host_machine.system() == 'wasi'

# Every #include names its file from here, such as "emu/machine.h".
root = include_directories('.')

# The assembler as every 6502 source uses it. Targets add a format, -o and the source.
tass = [
  find_program('64tass'),
  '--quiet',
  '--case-sensitive',
  '-Wall',
  get_option('werror') ? ['-Werror'] : [],
  '-I', meson.project_source_root() / 'roms',
]

subdir('emu')
subdir('roms')
subdir('calc')
subdir('ui')
if not is_web
  subdir('docs')
  subdir('tests')
endif
