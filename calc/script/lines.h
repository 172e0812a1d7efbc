// Reads a script from a file or a pipe, a line at a time, in UTF-8. The script may also be UTF-16,
// UTF-32 or Windows-1252, and end its lines in any way. A line is given as soon as it has arrived.
#ifndef CALC_SCRIPT_LINES_H
#define CALC_SCRIPT_LINES_H

#include "calc/script/remark.h"

enum { LONGEST_LINE = 1 << 20 }; // bytes

typedef struct Lines Lines;

// Called before each wait for input, since the writer may itself be waiting for the answers so far.
// Returns false to end the script there.
typedef bool BeforeWaiting(void);

// `before_waiting` may be NULL. Returns NULL for lack of memory.
Lines *lines_open(int descriptor, BeforeWaiting *before_waiting);

// Leaves the descriptor open.
void lines_close(Lines *lines);

typedef enum {
    LINES_MORE, // the line is valid until the next call
    LINES_END,
    LINES_NOT_SCRIPT, // binary data, or a line over the limit: see the remark
    LINES_UNREADABLE, // see errno
} LinesStatus;

LinesStatus lines_next(Lines *lines, Text *line, Remark *remark);

// Of the line that lines_next() last dealt with, from 1.
size_t lines_number(const Lines *lines);

#endif
