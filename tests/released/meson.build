# The test links it to the released library.
static_library('released_client', 'client.c', include_directories: root)

foreach commit : ['e0b4c63', '74145c8']
  test(
    'promises of ' + commit,
    find_program('promises_test.sh'),
    args: [c64calc, meson.current_build_dir(), commit],
    depends: [libc64calc, c64calc_tui],
    suite: 'released',
    protocol: 'tap',
    timeout: 900,
  )
endforeach
