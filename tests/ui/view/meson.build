foreach subject : ['contrast', 'pane']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: [user, libm]),
    suite: 'ui',
    kwargs: tap,
  )
endforeach
