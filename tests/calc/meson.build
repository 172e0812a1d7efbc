typist = declare_dependency(
  link_with: static_library('typist', 'typist.c', dependencies: [calc, support]),
  dependencies: [calc, support],
)

foreach subject : ['expressions', 'float', 'formats', 'integers', 'memory_rules', 'random_keys', 'screen']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: typist),
    suite: 'calc',
    kwargs: tap,
  )
endforeach

subdir('script')

test(
  'library',
  executable('c64calc_test', 'c64calc_test.c', link_with: libc64calc, dependencies: support),
  suite: 'calc',
  kwargs: tap,
)

subdir('digits')
