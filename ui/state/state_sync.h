// Keeps one calculator and the saved state in step. Memory, the registers, the variables, the
// functions, the data, the tape and the history are common to all running calculators. Modes, `ans`
// and the RPN stack are saved too, but only a new calculator loads them: another window must not
// turn this one's degrees into radians.
#ifndef UI_STATE_STATE_SYNC_H
#define UI_STATE_STATE_SYNC_H

#include "ui/state/folder.h"

typedef struct {
    StateFolder folder;
    Tape tape;
    History history;
    Settings in_file;   // as last read or written
    Settings own_saved; // this calculator's, when they were last saved
    bool is_due;        // there are changes to save
    SavedState scratch;
} StateSync;

// Returns false if the machine fails as it takes the settings.
bool state_sync_open(StateSync *sync, const char *folder, Calculator *calculator);

void state_sync_begin_turn(StateSync *sync, Calculator *calculator);
void state_sync_end_turn(StateSync *sync, const Calculator *calculator);

// For use during a turn.
void state_sync_replace_lines(StateSync *sync, const Tape *removed, const Tape *added);
void state_sync_remember(StateSync *sync, const char *line);

#endif
