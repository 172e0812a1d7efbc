foreach subject : ['float']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: typist),
    suite: 'calc',
    kwargs: tap,
  )
endforeach
