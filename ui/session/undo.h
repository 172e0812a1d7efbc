// The steps that can be taken back, or taken again. Each keeps the whole machine as it was before,
// so undo needs to know nothing about any key.
#ifndef UI_SESSION_UNDO_H
#define UI_SESSION_UNDO_H

#include "ui/session/draft.h"
#include "ui/state/tape.h"

enum { UNDO_DEPTH = 200 };

// What a step does to the calculation under way, for Backspace to find its way back.
typedef enum { STEP_ADDS, STEP_ERASES, STEP_OTHER } StepEffect;

typedef struct {
    StepEffect effect;
    Draft draft; // before it
    Settings before, after;
    int removed_count, added_count;
    TapeLine lines[]; // those that it took off the tape, and then those that it put on
} UndoStep;

typedef struct {
    UndoStep *steps[UNDO_DEPTH]; // a ring, in which a new step replaces the oldest
    int next;
} UndoStack;

// The caller fills in the rest. Returns NULL if there is no memory for the step.
UndoStep *undo_push(UndoStack *stack, const Tape *removed, const Tape *added);

// Gives the newest step, which the caller frees, or NULL.
UndoStep *undo_pop(UndoStack *stack);

// The step that added the last piece of the calculation under way, or NULL.
const UndoStep *undo_last_addition(const UndoStack *stack);

void undo_clear(UndoStack *stack);

#endif
