// The calculator's own keys, from a click, a menu or a shortcut. They act at once while the line is
// empty, and otherwise most of them add their name to it.
#ifndef UI_INPUT_KEYPAD_H
#define UI_INPUT_KEYPAD_H

#include "ui/session/app.h"

// With NULL it does nothing.
void keypad_press(App *app, const Key *key);

// Presses the key whose shortcut this is, or complains.
void keypad_press_shortcut(App *app, uint32_t character);

// The key for Space or for a keystroke that is no character, or NULL.
const Key *keypad_key_for(Keystroke stroke);

// Makes a value the next operand.
void keypad_recall(App *app, Complex value);

#endif
