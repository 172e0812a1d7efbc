// The line in the calculator's panel. ui/input/ edits it and knows what it means, and a session
// only keeps it, so that undo can bring it back.
#ifndef UI_SESSION_INPUT_LINE_H
#define UI_SESSION_INPUT_LINE_H

#include <stdbool.h>
#include <stddef.h>

enum { LINE_CAPACITY = 1 << 14 }; // bytes

// All zeros is an empty one.
typedef struct {
    char text[LINE_CAPACITY + 1]; // printable UTF-8
    size_t cursor;                // in bytes
    bool is_selected;             // so the next character replaces it
    bool starts_with_sign;        // a leading + or - is no operator, even after a result
} InputLine;

static inline bool line_is_empty(const InputLine *line) {
    return line->text[0] == '\0';
}

#endif
