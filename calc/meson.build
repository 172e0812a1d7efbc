subdir('program')
subdir('driver')
subdir('script')
if is_web
  subdir_done()
endif

# The public library. Its version is that of its interface.
libc64calc = shared_library(
  'c64calc',
  'c64calc.c',
  version: '1.0.0',
  dependencies: script,
  gnu_symbol_visibility: 'hidden',
  install: true,
)
install_headers('c64calc.h')
import('pkgconfig').generate(
  libc64calc,
  description: 'A scientific calculator that is a Commodore 64 program',
)
