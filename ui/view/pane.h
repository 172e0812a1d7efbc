// The pane: a row of tabs, one page, and a scroll bar.
#ifndef UI_VIEW_PANE_H
#define UI_VIEW_PANE_H

#include "ui/session/app.h"

// Fills the pane's columns, from row `top` to just above row `bottom`.
void pane_draw(App *app, int top, int bottom);

#endif
