foreach subject : [
  'causes',
  'desktop',
  'entry',
  'expressions',
  'formats',
  'formula',
  'integers',
  'launch',
  'memory_rules',
  'methods',
  'plot',
  'random_keys',
  'rpn',
  'screen',
  'sight',
  'spelling',
  'table',
]
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: [typist, script]),
    suite: 'calc',
    kwargs: tap,
  )
endforeach
