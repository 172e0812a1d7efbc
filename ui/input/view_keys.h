// The keys that act on a plot or a table, while the line is empty.
#ifndef UI_INPUT_VIEW_KEYS_H
#define UI_INPUT_VIEW_KEYS_H

#include "ui/session/app.h"

// Returns whether it has consumed the keystroke.
bool view_keys_handle(App *app, Keystroke stroke);

// Carries out the action that a keystroke or the pointer has chosen.
void view_keys_act(App *app);

#endif
