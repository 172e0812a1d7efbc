// The calculations that Up brings back for editing, oldest first.
#ifndef UI_STATE_HISTORY_H
#define UI_STATE_HISTORY_H

#include <stdbool.h>

enum { HISTORY_CAPACITY = 100 };

typedef struct {
    char text[1024]; // UTF-8
    bool is_saved;
} HistoryLine;

typedef struct {
    HistoryLine lines[HISTORY_CAPACITY];
    int count;
} History;

// A full history drops its oldest line. Returns NULL for a line that is empty or too long, or that
// repeats the newest.
HistoryLine *history_add(History *history, const char *text);

#endif
