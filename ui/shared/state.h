// The saved state and its text form, which docs/saved-state.md defines.
#ifndef UI_SHARED_STATE_H
#define UI_SHARED_STATE_H

#include <stdio.h>

#include "calc/settings.h"
#include "ui/shared/tape.h"

typedef struct {
    Settings settings;
    Tape tape;
} State;

typedef enum { STATE_SOUND, STATE_DAMAGED, STATE_NEWER } StateCondition;

// Of a damaged file it takes every line that can be read, and of a newer one none.
StateCondition state_read(State *state, FILE *file);

void state_write(const State *state, FILE *file);

#endif
