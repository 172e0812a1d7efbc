// Picking a line of the tape, to use its value or to delete it.
#ifndef UI_INPUT_TAPE_KEYS_H
#define UI_INPUT_TAPE_KEYS_H

#include "ui/session/app.h"

void tape_keys_start_picking(App *app);

// For use while a line is picked. Returns whether it has consumed the keystroke.
bool tape_keys_handle(App *app, Keystroke stroke);

void tape_keys_recall(App *app, int line);
void tape_keys_clear(App *app);

#endif
