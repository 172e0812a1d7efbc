// The pane: a row of tabs, one page, and a scroll bar.
#ifndef UI_SHARED_VIEW_PANE_H
#define UI_SHARED_VIEW_PANE_H

#include "ui/shared/app.h"

// Fills the frame's last PANE_COLUMNS columns, from row `top` to just above row `bottom`.
void pane_draw(App *app, int top, int bottom);

#endif
