// What the mouse does. As with any button, a click counts when it is released where it began.
#ifndef UI_INPUT_POINTER_H
#define UI_INPUT_POINTER_H

#include "ui/session/app.h"

void pointer_handle(App *app, Mouse mouse);

#endif
