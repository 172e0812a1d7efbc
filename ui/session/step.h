// What all of a session's steps share: taking a turn at the saved state, the tape, the log of ROM
// calls, and the record for undo.
#ifndef UI_SESSION_STEP_H
#define UI_SESSION_STEP_H

#include "ui/session/session.h"

void step_begin(Session *session);

// Logs the ROM calls from here on.
void step_observe(Session *session, const char *cause);

// Leaves the machine as the draft made it, and drops the text. Its results stay on the tape.
void step_end_draft(Session *session);

// Follows script_play() for the tape.
StepObserver step_observer(Session *session);

// Each ends the step, and returns false if the machine failed, which cancels any.
bool step_keep(Session *session, StepEffect effect, Problem *why);
bool step_pass(Session *session, Problem *why); // it changed too little to be worth an undo
bool step_cancel(Session *session, Problem *why);

// Says why the calculator has refused something. Returns false.
bool step_refuse(const Session *session, const char *what, Problem *why);

static inline bool line_has_run(LineOutcome outcome) {
    return outcome == LINE_DONE || outcome == LINE_ERROR;
}

// Takes back the newest step of one stack, and records that on the other.
bool step_reverse(Session *session, UndoStack *from, UndoStack *to, Problem *why);

#endif
