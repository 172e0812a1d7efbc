// The saved state and its text form, which docs/saved-state.md defines.
#ifndef UI_STATE_FORMAT_H
#define UI_STATE_FORMAT_H

#include <stdio.h>

#include "calc/driver/settings.h"
#include "ui/state/history.h"
#include "ui/state/tape.h"

typedef struct {
    Settings settings;
    Tape tape;
    History history;
} SavedState;

typedef enum { STATE_SOUND, STATE_DAMAGED, STATE_NEWER } StateCondition;

// Of a damaged file it takes every line that can be read, and of a newer one none.
StateCondition saved_state_read(SavedState *state, FILE *file);

void saved_state_write(const SavedState *state, FILE *file);

typedef struct {
    char text[16];
} FormatName;

// The keys that set the display's format, such as "fix 2".
FormatName format_name(const Settings *settings);

#endif
