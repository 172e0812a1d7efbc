mpfr = dependency('mpfr', version: '>=4.2', required: get_option('tests'))
if not mpfr.found()
  subdir_done()
endif

answers = declare_dependency(
  link_with: static_library(
    'answers',
    'answers.c',
    'balls.c',
    'decimals.c',
    'functions.c',
    'operations.c',
    dependencies: [typist, mpfr],
  ),
  dependencies: [typist, mpfr],
)

subjects = [
  'accuracy',
  'arithmetic',
  'bits',
  'chains',
  'contract',
  'notations',
  'order',
  'random',
  'round_trips',
  'statistics',
  'whole_numbers',
]

foreach subject : subjects
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: answers),
    suite: 'digits',
    kwargs: tap,
  )
endforeach
