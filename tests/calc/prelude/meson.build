test(
  'rows',
  executable('rows_test', 'rows_test.c', dependencies: [support, script]),
  suite: 'prelude',
  kwargs: tap,
)

if mpfr.found()
  test(
    'digits',
    executable(
      'digits_test',
      'digits_test.c',
      'distributions.c',
      'mathematics.c',
      'money.c',
      'subjects.c',
      dependencies: [answers, script],
    ),
    suite: 'prelude',
    kwargs: tap,
  )
endif
