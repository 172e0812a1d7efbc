subdir('shared')
subdir('tui')
subdir('sdl')
subdir('cli')
