// A step while it is being worked out, on copies and without the saved state's lock. It may take
// hours, and nothing changes until the session keeps it.
#ifndef UI_SESSION_TRIAL_H
#define UI_SESSION_TRIAL_H

#include "calc/script/runner.h"
#include "ui/session/input_line.h"
#include "ui/session/results.h"
#include "ui/state/history.h"

// The progress callback for long work, which returns false to stop it.
typedef struct {
    bool (*keeps_going)(void *context, const char *progress);
    void *context;
} Attendant;

typedef struct {
    Calculator calculator;
    InputLine line;
    Results results;
    HistoryLine remembered; // for the history; empty if nothing is
    const char *cause;      // for the inspector, such as a key's name
    Attendant attendant;
    bool is_stopped;
} Trial;

typedef enum {
    STEP_DROPPED,
    STEP_MINOR, // kept, but undo skips it
    STEP_ENTRY, // it adds a key to the keypad's calculation, so Backspace undoes it
    STEP_MAJOR,
} StepEffect;

// Calculates a step, and may be called again to retry it. Whatever the effect, it may put a message
// in `why`.
typedef StepEffect Action(Trial *trial, void *context, Problem *why);

// Has the attendant called during a key's long work.
void trial_watch_work(Trial *trial);

StepEffect trial_press(Trial *trial, const Key *key, Problem *why);

// Enters exactly this value as the next operand.
StepEffect trial_recall(Trial *trial, Complex value, Problem *why);

// Plays a line, and gives the count of the steps that it began.
LineOutcome trial_play(Trial *trial, const Reading *reading, Diagnostic *remark, size_t *begun);

// The error on show, with its cause.
Problem error_in_words(const Calculator *calculator);

// Text that is too long for the history is left out.
void trial_remember(Trial *trial, const char *text);

// Remembers the calculation as the keypad has it, with all the digits of its values.
void trial_remember_calculation(Trial *trial);

#endif
