foreach subject : ['agreement', 'column', 'conversions', 'data_keys', 'keypad', 'menus', 'paste', 'prelude', 'rpn_input', 'typing', 'view_keys']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: user),
    suite: 'ui',
    kwargs: tap,
  )
endforeach
