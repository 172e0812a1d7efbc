// What each keystroke does.
#ifndef UI_INPUT_KEYBOARD_H
#define UI_INPUT_KEYBOARD_H

#include "ui/session/app.h"

void keyboard_handle(App *app, Keystroke stroke);

#endif
