// Finds the calculator's keys for what is typed, on any keyboard layout.
#ifndef UI_INPUT_SHORTCUTS_H
#define UI_INPUT_SHORTCUTS_H

#include "calc/driver/keys.h"
#include "ui/session/input_events.h"

typedef struct {
    const Key *keys[2];
    int count; // 0 if the keystroke is no shortcut
} Shortcut;

Shortcut shortcut_for(Keystroke stroke);

#endif
