// The calculator with its line, its tape, its undo and its saved state. Whatever is done to it is
// one step: either all of it happens, is saved and can be undone, or none of it does.
#ifndef UI_SESSION_SESSION_H
#define UI_SESSION_SESSION_H

#include "ui/session/call_log.h"
#include "ui/session/undo.h"
#include "ui/state/state_sync.h"

typedef struct {
    Calculator calculator;
    InputLine line;
    InputLine settled_line; // as the last step left it; undo first takes back the edits since
    StateSync sync;
    Problem trouble; // the latest problem with the saved state
    UndoStack undo, redo;
    CallLog call_log;
    Attendant attendant;
    Trial trial; // the last step's
} Session;

// The session must start as all zeros, but for its attendant. With NULL for the folder, nothing is
// saved.
bool session_open(Session *session, const RomSet *roms, uint32_t seed, const char *folder,
                  Problem *why);
void session_close(Session *session);

// Each of these returns false if it has put a message in `why`.
bool session_take(Session *session, Action *action, void *context, Problem *why);
bool session_undo(Session *session, Problem *why);
bool session_redo(Session *session, Problem *why);

// Adds a line to the history.
void session_remember(Session *session, const char *text);

// Loads what other calculators have saved.
void session_refresh(Session *session);

#endif
