// The steps that can be taken back, or taken again. Each keeps the whole machine as it was before,
// so undo needs to know nothing about any key.
#ifndef UI_SESSION_UNDO_H
#define UI_SESSION_UNDO_H

#include "calc/driver/settings.h"
#include "ui/session/trial.h"

enum { UNDO_DEPTH = 200 };

typedef struct {
    StepEffect effect;
    Calculator calculator; // before the step
    InputLine line;        // before the step
    Settings after;
    int removed_count, added_count;
    TapeLine lines[]; // those that it took off the tape, and then those that it put on
} UndoStep;

typedef struct {
    UndoStep *steps[UNDO_DEPTH]; // a ring, in which a new step replaces the oldest
    int next;
} UndoStack;

// The caller fills in the rest. Returns NULL if there is no memory for the step.
UndoStep *undo_push(UndoStack *stack, const Tape *removed, const Tape *added);

// NULL if there is none.
UndoStep *undo_newest(const UndoStack *stack);

void undo_drop_newest(UndoStack *stack);
void undo_clear(UndoStack *stack);

#endif
