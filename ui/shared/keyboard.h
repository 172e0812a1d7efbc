// What each keystroke does.
#ifndef UI_SHARED_KEYBOARD_H
#define UI_SHARED_KEYBOARD_H

#include "ui/shared/app.h"

void keyboard_handle(App *app, Keystroke stroke);

#endif
