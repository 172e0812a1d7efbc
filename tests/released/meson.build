# The test links it to the released library.
static_library('released_client', 'client.c', include_directories: root)

test(
  'promises',
  find_program('promises_test.sh'),
  args: [c64calc, meson.current_build_dir()],
  depends: [libc64calc, c64calc_tui],
  suite: 'released',
  protocol: 'tap',
  timeout: 900,
)
