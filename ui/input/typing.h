// What goes into the input line: characters, the names of clicked keys, operands and earlier lines.
// If the keypad has a calculation under way, that becomes the start of the line first.
#ifndef UI_INPUT_TYPING_H
#define UI_INPUT_TYPING_H

#include "ui/session/app.h"

// A printable character. An = may finish the line.
void typing_add(App *app, uint32_t character);

// Returns false, with a complaint, if the line cannot take over from the keypad.
bool typing_open(App *app);

// Returns false if the keystroke is not one that moves or erases.
bool typing_edit(App *app, Keystroke stroke);

void typing_add_name(App *app, const Key *key);

// Inserts the text as a step of its own. An operand gets parentheses where it needs them.
bool typing_insert(App *app, Text text, bool is_operand);

// Completes the name before the cursor. Returns false if none has been begun.
bool typing_complete(App *app);

// Shows an older line of the history, or with a negative step a newer one.
void typing_browse(App *app, int step);

#endif
