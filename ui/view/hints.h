// The hint line. Whatever else it shows, it ends with how to get help, and how to quit where one
// can.
#ifndef UI_VIEW_HINTS_H
#define UI_VIEW_HINTS_H

#include "ui/session/app.h"

// Whether it says that the state is not saved.
bool hints_warn_unsaved(const App *app);

int hints_room_for_message(const App *app);

// The message may be empty.
void hints_draw(App *app, const char *message, Style style);

#endif
