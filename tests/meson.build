cmocka = dependency('cmocka', required: get_option('tests'))
if not cmocka.found()
  subdir_done()
endif
libm = cc.find_library('m', required: false)

subdir('support')
subdir('emu')
subdir('roms')
subdir('calc')
subdir('keys')
subdir('ui')
subdir('bench')
subdir('fuzz')
