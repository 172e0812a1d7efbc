// Picking a datum in the pane's list, to change or delete it.
#ifndef UI_INPUT_DATA_KEYS_H
#define UI_INPUT_DATA_KEYS_H

#include "ui/session/app.h"

// Picks the datum at this place, or the nearest that there is.
void data_keys_pick(App *app, int index);

// A click picks a datum, and another puts it in the line to be changed.
void data_keys_click(App *app, int index);

// These two handle a keystroke and a key of the keypad. Each returns whether it has consumed it,
// which it does only while a datum is picked or being changed.
bool data_keys_handle(App *app, Keystroke stroke);
bool data_keys_press(App *app, const Key *key);

#endif
