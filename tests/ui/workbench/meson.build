foreach subject : ['call', 'cc65', 'console', 'endings', 'examples', 'export', 'float', 'labels', 'run']
  test(
    subject,
    find_program(subject + '_test.sh'),
    args: c64calc,
    suite: 'workbench',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
