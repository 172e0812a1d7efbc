// Pasted text. It is read as a formula or as data, or goes into the prompt, and is never taken for
// keystrokes.
#ifndef UI_INPUT_PASTE_H
#define UI_INPUT_PASTE_H

#include "ui/session/app.h"

enum { LONGEST_PASTE = 1 << 20, LONGEST_PASTED_FORMULA = 1 << 14 }; // bytes

void paste_handle(App *app, Text text);

#endif
