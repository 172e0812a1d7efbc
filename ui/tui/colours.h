// The C64's colours on whatever the terminal has: direct colour, 256, 8 or none.
#ifndef UI_TUI_COLOURS_H
#define UI_TUI_COLOURS_H

#include "ui/session/frame.h"

void colours_start(void);

// Whether there are enough to tell all of the C64's apart.
bool colours_are_rich(void);

// Makes the style ncurses's current one.
void colours_use(Style style);

#endif
