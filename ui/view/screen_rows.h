// The C64's screen in the frame: all of it, or in a short frame the rows that matter most.
#ifndef UI_VIEW_SCREEN_ROWS_H
#define UI_VIEW_SCREEN_ROWS_H

#include "ui/session/app.h"

// Fills this many rows from the frame's corner.
void screen_rows_draw(App *app, int count);

#endif
