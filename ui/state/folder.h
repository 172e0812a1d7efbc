// The folder that holds the saved state. Calculators take turns at it: in a turn, one locks it,
// reads what the others have saved, may save, and unlocks. So none overwrites another's work.
#ifndef UI_STATE_FOLDER_H
#define UI_STATE_FOLDER_H

#include <limits.h>

#include "ui/state/format.h"

typedef struct {
    char path[PATH_MAX]; // empty if nothing is to be saved
    int lock;            // a descriptor during a turn, or -1
    bool was_busy;       // another calculator kept the lock, so waiting again is no use
    bool has_set_aside;  // a damaged file was renamed, in this turn or an earlier one
    bool may_save;       // in this turn
    Problem trouble;     // what went wrong in this turn; empty if nothing did
} StateFolder;

// Picks $XDG_STATE_HOME/c64calc or its default. It touches no file.
bool state_folder_find(char folder[PATH_MAX], Problem *problem);

// With NULL for the path, it holds nothing and saves nothing.
StateFolder state_folder_in(const char *path);

typedef enum {
    FOUND_NOTHING,
    FOUND_STATE,
    FOUND_REMAINS, // of a damaged file, which is now under another name
} Finding;

Finding state_folder_begin_turn(StateFolder *folder, SavedState *found);

// Replaces the file atomically, or leaves it as it was and returns false.
bool state_folder_save(StateFolder *folder, const SavedState *state);

void state_folder_end_turn(StateFolder *folder);

#endif
