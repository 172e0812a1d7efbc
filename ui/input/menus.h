// The keyboard, while one of the C64's menus is open.
#ifndef UI_INPUT_MENUS_H
#define UI_INPUT_MENUS_H

#include "ui/session/app.h"

// Returns whether it has consumed the keystroke. One that a menu has no use for closes it.
bool menus_handle(App *app, Keystroke stroke);

// Acts on what a menu or a click has chosen, which may be NULL.
void menus_take_choice(App *app, const Key *key);

#endif
