// Keeps one calculator and the saved state in step. Memory, the registers and the tape are common
// to all running calculators. Modes and `ans` are saved too, but only a new calculator takes them
// up: another window must not turn this one's degrees into radians.
#ifndef UI_SHARED_ARCHIVE_H
#define UI_SHARED_ARCHIVE_H

#include "ui/shared/store.h"

typedef struct {
    Store store;
    Tape tape;
    Settings in_file;   // as last read or written
    Settings own_saved; // this calculator's, when they were last saved
    bool is_due;        // the file lacks something
    State scratch;
} Archive;

// Returns false if the machine fails as it takes the settings.
bool archive_open(Archive *archive, const char *folder, Calculator *calculator);

void archive_begin_turn(Archive *archive, Calculator *calculator);
void archive_end_turn(Archive *archive, const Calculator *calculator);

// For use during a turn.
void archive_add_line(Archive *archive, const TapeLine *line);
void archive_remove_line(Archive *archive, const TapeLine *line);

#endif
