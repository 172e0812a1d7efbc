// The hint line. Whatever else it shows, it ends with how to get help and how to quit.
#ifndef UI_VIEW_HINTS_H
#define UI_VIEW_HINTS_H

#include "ui/session/app.h"

int hints_room_for_message(const App *app);

// The message may be empty.
void hints_draw(App *app, const char *message, Style style);

#endif
