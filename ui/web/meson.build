# One archive takes in all the libraries, for the link below.
web_libraries = []
foreach library : [emu, floats, calc, script, command, state, session, input, view, picture]
  web_libraries += library.as_link_whole()
endforeach

web_archive = static_library(
  'web',
  'exports.c',
  'keymap.c',
  'speech.c',
  'storage.c',
  'surface.c',
  'touch.c',
  dependencies: web_libraries,
)

# executable() would pass --start-group, which wasm-ld lacks. Whole machines are copied on the stack,
# so it is large, and it comes first so that an overflow traps.
linked = custom_target(
  input: web_archive,
  output: 'linked.wasm',
  command: [
    cc.cmd_array(),
    '-mexec-model=reactor',
    '-Wl,-z,stack-size=8388608,--stack-first',
    '-Wl,--export=malloc,--export=free',
    '-Wl,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive',
    '-lwasi-emulated-getpid',
    '-lwasi-emulated-signal',
    '-o', '@OUTPUT@',
  ],
)

# Asyncify lets C wait for the imports of the module "waiting" while the browser goes on. It
# instruments whatever calls through a pointer, so it is told that the CPU's handlers never wait.
custom_target(
  input: linked,
  output: 'c64calc.wasm',
  command: [
    find_program('wasm-opt'),
    '--strip-dwarf',
    '--asyncify',
    '--pass-arg=asyncify-imports@waiting.*',
    '--pass-arg=asyncify-removelist@run_0x*,opcode_0x*,cpu_*,choose*,step,change_map',
    '-O2',
    '@INPUT@',
    '-o', '@OUTPUT@',
  ],
  install: true,
  install_dir: 'site',
)

install_subdir('page', strip_directory: true, install_dir: 'site')
install_data('../../assets/c64calc.png', install_dir: 'site')
