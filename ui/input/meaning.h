// Reads the input line. It means what it would in a script, but for one thing: while a result
// shows, a line that lacks its first operand gets `ans` before it.
#ifndef UI_INPUT_MEANING_H
#define UI_INPUT_MEANING_H

#include "calc/script/runner.h"
#include "ui/session/input_line.h"

typedef struct {
    char text[sizeof "ans " + LINE_CAPACITY];
    size_t added;    // bytes before the line's own text
    bool only_sets;  // it has memory and mode keys, and no others
    Reading reading; // of the text; the caller frees it
} Meant;

void meaning_read(const InputLine *line, const Calculator *calculator, Meant *meant);

// Prepares the calculator to play the reading. The result on show may be a function key's, and not
// `ans`.
void meaning_prepare(const Meant *meant, Calculator *calculator);

// Whether the reader added the step to finish the line, as it does = and an open call's ).
static inline bool step_closes_line(const Reading *reading, size_t step) {
    return step > 0 && text_length(reading->steps[step].source) == 0;
}

#endif
