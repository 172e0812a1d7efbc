// Composes the frame: the C64's screen, the pane and the footer.
#ifndef UI_VIEW_VIEW_H
#define UI_VIEW_VIEW_H

#include "ui/session/app.h"

// Fills app->frame, as its arrangement says.
void view_draw(App *app);

#endif
