// Finds the calculator's keys for what is typed, on any keyboard layout.
#ifndef UI_SHARED_SHORTCUTS_H
#define UI_SHARED_SHORTCUTS_H

#include "calc/keys.h"
#include "ui/shared/keystroke.h"

typedef struct {
    const Key *keys[2];
    int count; // 0 if the keystroke is no shortcut
} Shortcut;

Shortcut shortcut_for(Keystroke stroke);

#endif
