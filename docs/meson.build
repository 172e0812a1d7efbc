install_man('c64calc.1')
