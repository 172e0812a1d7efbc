// What Enter does with the line.
#ifndef UI_INPUT_ENTER_H
#define UI_INPUT_ENTER_H

#include "ui/session/app.h"

// Each runs a line that is not empty, and returns false if it stays, refused or after an error.
bool enter_line(App *app);

// Leaves its calculation open, as if it had been clicked, for a key to act on.
bool enter_unfinished(App *app);

#endif
