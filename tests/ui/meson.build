subdir('shared')
subdir('tui')
subdir('sdl')
