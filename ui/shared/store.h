// The folder that holds the saved state. Calculators take turns at it: each locks it, reads what
// the others have saved, handles one key, saves and unlocks. So none overwrites another's work.
#ifndef UI_SHARED_STORE_H
#define UI_SHARED_STORE_H

#include <limits.h>

#include "ui/shared/state.h"

typedef struct {
    char folder[PATH_MAX]; // empty if nothing is to be saved
    int lock;              // a descriptor during a turn, or -1
    bool was_busy;         // another calculator kept the lock, so waiting again is no use
    bool has_set_aside;    // a damaged file, in any turn
    bool may_save;         // in this turn
    Problem trouble;       // what went wrong in this turn; empty if nothing did
} Store;

// Picks $XDG_STATE_HOME/c64calc or its default. It touches no file.
bool store_find_folder(char folder[PATH_MAX], Problem *problem);

// With NULL for the folder, the store holds nothing and saves nothing.
Store store_in(const char *folder);

typedef enum {
    FOUND_NOTHING,
    FOUND_STATE,
    FOUND_REMAINS, // of a damaged file, which is now under another name
} Finding;

Finding store_begin_turn(Store *store, State *found);

// Replaces the file in one step, or leaves it as it was and returns false.
bool store_save(Store *store, const State *state);

void store_end_turn(Store *store);

#endif
