foreach subject : ['column', 'menus', 'text_entry', 'typing']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: user),
    suite: 'ui',
    kwargs: tap,
  )
endforeach
