// Pasted text. A formula goes into the line and a column is summed; neither is ever taken for
// keystrokes.
#ifndef UI_INPUT_PASTE_H
#define UI_INPUT_PASTE_H

#include "ui/session/app.h"

enum { LONGEST_PASTE = 1 << 20 }; // bytes

void paste_handle(App *app, Text text);

#endif
