// The calculator with its tape, its undo and its saved state. Whatever is done to it is one step:
// either all of it happens, is saved and can be undone, or none of it does and `why` says why.
#ifndef UI_SHARED_DESK_H
#define UI_SHARED_DESK_H

#include "calc/script/text.h"
#include "ui/shared/activity.h"
#include "ui/shared/archive.h"
#include "ui/shared/undo.h"

typedef struct {
    Calculator calculator;
    Archive archive;
    UndoStack undo;
    Activity activity;

    // Of the step under way.
    Calculator before;
    Tape new_lines;
} Desk;

// The desk must start as all zeros. With NULL for the folder, nothing is saved.
bool desk_open(Desk *desk, const RomSet *roms, uint32_t seed, const char *folder, Problem *why);
void desk_close(Desk *desk);

bool desk_press(Desk *desk, const Key *key, Problem *why);
bool desk_recall(Desk *desk, Float value, Problem *why);
bool desk_undo(Desk *desk, Problem *why);

// Runs a script line. At a mistake, `column` counts the characters before it.
bool desk_run(Desk *desk, Text line, Problem *why, size_t *column);

// Enters a number or formula as the next operand.
bool desk_paste(Desk *desk, Text formula, Problem *why);

// Puts out the light of the last key's button.
void desk_release(Desk *desk);

// Takes up what other calculators have saved.
void desk_refresh(Desk *desk);

#endif
