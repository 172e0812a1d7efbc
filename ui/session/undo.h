// The steps that can be taken back. Each keeps the whole machine as it was before, so undo needs
// to know nothing about any key.
#ifndef UI_SESSION_UNDO_H
#define UI_SESSION_UNDO_H

#include "calc/driver/settings.h"
#include "ui/state/tape.h"

enum { UNDO_DEPTH = 200 };

typedef struct {
    Calculator before;
    Settings after;
    int line_count;
    TapeLine lines[]; // those that the step put on the tape
} UndoStep;

typedef struct {
    UndoStep *steps[UNDO_DEPTH]; // a ring, in which a new step replaces the oldest
    int next;
} UndoStack;

// Returns false if there is no memory for the step.
bool undo_push(UndoStack *stack, const Calculator *before, const Calculator *after,
               const Tape *lines);

// Gives the newest step, which the caller frees, or NULL.
UndoStep *undo_pop(UndoStack *stack);

void undo_clear(UndoStack *stack);

#endif
