// The terminal and the window are programs of their own, so that scripts load neither ncurses nor
// SDL2.
#ifndef UI_CLI_FRONT_END_H
#define UI_CLI_FRONT_END_H

#include "ui/command/arguments.h"

#define TERMINAL_PROGRAM "c64calc-tui"
#define WINDOW_PROGRAM   "c64calc-gui"

#define NO_STATE_HELP  "  --no-state       neither read nor write the saved memory, modes and tape\n"
#define SHORTCUTS_HELP "  --shortcuts      make each typed character its key, as on a keypad\n"

// Executes the program, with those of the parsed options that were given, and the other arguments.
// Returns only if that fails, with a message and the exit status.
int front_end_start(const char *program, const Option options[], Arguments rest);

// The path that c64calc was started by, for systems without /proc.
void front_end_remember_path(const char *path);

#endif
