// The letters u, y and q, which undo, copy and quit unless they turn out to be part of a word.
#ifndef UI_INPUT_COMMANDS_H
#define UI_INPUT_COMMANDS_H

#include "ui/session/app.h"

// Sees each keystroke first, and returns whether it has used it up.
bool commands_resolve(App *app, Keystroke stroke);

// Returns false if the character is no command here.
bool commands_start(App *app, uint32_t character);

#endif
