// Takes the terminal over, and gives it back as it was: on quitting, on suspending, and on any
// signal that ends the program.
#ifndef UI_TUI_TTY_H
#define UI_TUI_TTY_H

#include "emu/problem.h"

bool tty_open(Problem *problem);
void tty_close(void);

// Waits for bytes to read, for at most `patience_ms` if that is not negative. Meanwhile it follows
// resizing and suspending, after which it returns TTY_CHANGED.
typedef enum { TTY_READABLE, TTY_QUIET, TTY_CHANGED, TTY_GONE } TtyEvent;

TtyEvent tty_wait(int patience_ms);

// What Ctrl-Z does in a shell.
void tty_suspend(void);

// Asks the terminal to put the text on the clipboard.
void tty_copy(const char *text);

#endif
