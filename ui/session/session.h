// The calculator with its tape, its undo and its saved state. Whatever is done to it is one step:
// either all of it happens, is saved and can be undone, or none of it does and `why` says why.
#ifndef UI_SESSION_SESSION_H
#define UI_SESSION_SESSION_H

#include "calc/driver/desktop.h"
#include "ui/session/call_log.h"
#include "ui/session/results.h"
#include "ui/session/undo.h"
#include "ui/state/state_sync.h"

typedef struct {
    Calculator calculator;
    Draft draft;           // without text, it is not in use
    DraftReport report;    // on the draft, or on the last line
    size_t mistake_column; // in the last line that was refused
    Tape open_lines;       // of the tape, those that the next step makes anew
    StateSync sync;
    UndoStack undo, redo;
    bool keeps_redo; // the next step may prove to be none
    CallLog call_log;

    // Of the step under way.
    Calculator before;
    Draft draft_before;
    DraftReport report_before;
    Results results;
    uint64_t first_cycle; // of the call log
} Session;

// The session must start as all zeros. With NULL for the folder, nothing is saved.
bool session_open(Session *session, const RomSet *roms, uint32_t seed, const char *folder,
                  Problem *why);
void session_close(Session *session);

// These four go on from what has been typed, as far as the machine knows it.
bool session_press(Session *session, const Key *key, Problem *why);
bool session_recall(Session *session, Number value, Problem *why);

// Enters a number or formula as the next operand.
bool session_paste(Session *session, Text formula, Problem *why);

// Runs a line that fills the statistics' data, in place of the calculation under way. Only its last
// result goes on the tape, and an error cancels it.
bool session_paste_data(Session *session, Text line, const StepObserver *observer, Problem *why);

// Runs a script line, in place of the calculation under way unless it may continue that. The report
// may then hold a warning.
bool session_run(Session *session, Text line, bool may_continue, Problem *why);

// Gives the draft this text. A mistake in it is no failure, unless it is to be finished.
bool session_type(Session *session, const char *text, bool finishes, Problem *why);

// Takes the last character or key off the calculation under way.
bool session_erase(Session *session, Problem *why);

bool session_clear_tape(Session *session, Problem *why);

bool session_undo(Session *session, Problem *why);
bool session_redo(Session *session, Problem *why);

// Whether the machine knows all that has been typed, so that keys can go on from there.
bool session_is_in_step(const Session *session);

// Adds the line to the history, or with NULL the unfinished calculation.
void session_remember(Session *session, const char *line);

// Neither is a step: they leave what is being typed as it is, and undo passes them by.
const Key *session_point(Session *session, Pointer pointer);
void session_turn_page(Session *session, const Key *key);

// Puts out the light of the last key's button.
void session_release(Session *session);

// Takes up what other calculators have saved.
void session_refresh(Session *session);

#endif
