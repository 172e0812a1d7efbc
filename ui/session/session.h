// The calculator with its tape, its undo and its saved state. Whatever is done to it is one step:
// either all of it happens, is saved and can be undone, or none of it does and `why` says why.
#ifndef UI_SESSION_SESSION_H
#define UI_SESSION_SESSION_H

#include "calc/script/text.h"
#include "ui/session/call_log.h"
#include "ui/session/undo.h"
#include "ui/state/state_sync.h"

typedef struct {
    Calculator calculator;
    StateSync sync;
    UndoStack undo;
    CallLog call_log;

    // Of the step under way.
    Calculator before;
    Tape new_lines;
} Session;

// The session must start as all zeros. With NULL for the folder, nothing is saved.
bool session_open(Session *session, const RomSet *roms, uint32_t seed, const char *folder,
                  Problem *why);
void session_close(Session *session);

bool session_press(Session *session, const Key *key, Problem *why);
bool session_recall(Session *session, Number value, Problem *why);
bool session_undo(Session *session, Problem *why);

// Runs a script line. At a mistake, `column` counts the characters before it.
bool session_run(Session *session, Text line, Problem *why, size_t *column);

// Enters a number or formula as the next operand.
bool session_paste(Session *session, Text formula, Problem *why);

// Puts out the light of the last key's button.
void session_release(Session *session);

// Takes up what other calculators have saved.
void session_refresh(Session *session);

#endif
