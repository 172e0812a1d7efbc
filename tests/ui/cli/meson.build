compiler = cc.cmd_array()
if get_option('b_sanitize') != 'none'
  compiler += '-fsanitize=' + get_option('b_sanitize')
endif

foreach subject : ['arguments', 'library', 'scripts']
  test(
    subject,
    find_program(subject + '_test.sh'),
    args: c64calc,
    depends: libc64calc,
    env: {
      'CC': ' '.join(compiler),
      'C64CALC_BINDIR': get_option('prefix') / get_option('bindir'),
    },
    suite: 'cli',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
