// Characters and buttons that go straight into the calculation.
#ifndef UI_INPUT_TYPING_H
#define UI_INPUT_TYPING_H

#include "ui/session/app.h"

// A printable character.
void typing_add(App *app, uint32_t character);

// Enter.
void typing_finish(App *app);

// The calculator's key for Space or a key that is no character, or NULL.
const Key *typing_key_for(Keystroke stroke);

// A key that was clicked, or has a key of its own on the keyboard.
void typing_press(App *app, const Key *key);

// Adds all three to the text, as one step. Complains if that fails.
bool typing_insert(App *app, const char *before, Text text, const char *after);

// Whether only more text can finish what has been typed, as after `cost=` or `max(`.
bool typing_needs_text(const App *app);

// Whether something other than text can go on from what has been typed. Complains if not.
bool typing_can_pause(App *app);

#endif
