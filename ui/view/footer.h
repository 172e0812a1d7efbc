// The foot of the frame: the hint line, and over it the prompt and any message.
#ifndef UI_VIEW_FOOTER_H
#define UI_VIEW_FOOTER_H

#include "ui/session/app.h"

// The first row that the prompt and the message take, in the frame's last PANE_COLUMNS columns.
// In a frame too short for them it is negative.
int footer_top(const App *app);

void footer_draw(App *app);

#endif
