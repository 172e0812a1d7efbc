// Composes the frame: the C64's screen, the pane and the footer.
#ifndef UI_VIEW_VIEW_H
#define UI_VIEW_VIEW_H

#include "ui/session/app.h"

// Fills app->frame. With fewer than WIDE_COLUMNS to spare, it is only as wide as the C64's screen.
void view_draw(App *app, int columns);

#endif
