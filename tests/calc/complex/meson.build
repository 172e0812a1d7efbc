mpc = cc.find_library('mpc', has_headers: ['mpc.h'], required: get_option('tests'))
if mpc.found() and mpfr.found()
  test(
    'complex',
    executable('complex_test', 'complex_test.c', dependencies: [typist, script, mpc, mpfr]),
    suite: 'digits',
    kwargs: tap,
  )
endif
