// Shows the frame in the terminal, as tall as that is.
#ifndef UI_TUI_DRAW_H
#define UI_TUI_DRAW_H

#include "ui/session/app.h"

void draw(App *app);

// Makes the next draw() send everything again.
void draw_afresh(void);

// The mouse, counted from the frame's corner instead of the terminal's.
Mouse mouse_in_frame(const App *app, Mouse mouse);

#endif
