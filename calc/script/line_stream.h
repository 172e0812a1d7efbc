// Reads a script from a file or a pipe, a line at a time, in UTF-8. The script may also be UTF-16,
// UTF-32 or Windows-1252, and end its lines in any way. A line is given as soon as it has arrived.
#ifndef CALC_SCRIPT_LINE_STREAM_H
#define CALC_SCRIPT_LINE_STREAM_H

#include "calc/script/diagnostic.h"

enum { LONGEST_LINE = 1 << 20 }; // bytes

typedef struct LineStream LineStream;

// Called before each wait for input, since the writer may itself be waiting for the answers so far.
// Returns false to end the script there.
typedef bool BeforeWaiting(void);

// `before_waiting` may be NULL. Returns NULL for lack of memory.
LineStream *line_stream_open(int descriptor, BeforeWaiting *before_waiting);

// Leaves the descriptor open.
void line_stream_close(LineStream *lines);

typedef enum {
    STREAM_MORE, // the line is valid until the next call
    STREAM_END,
    STREAM_NOT_SCRIPT, // binary data, or a line over the limit: see the diagnostic
    STREAM_UNREADABLE, // see errno
} LineStreamStatus;

LineStreamStatus line_stream_next(LineStream *lines, Text *line, Diagnostic *diagnostic);

// Of the line that line_stream_next() last dealt with, from 1.
size_t line_stream_number(const LineStream *lines);

#endif
