#include "ui/state/tape.h"

#include <string.h>

static void remove_at(Tape *tape, int index) {
    tape->count--;
    memmove(&tape->lines[index], &tape->lines[index + 1],
            (size_t)(tape->count - index) * sizeof(TapeLine));
}

void tape_add(Tape *tape, const TapeLine *line) {
    if (tape->count == TAPE_CAPACITY) {
        remove_at(tape, 0);
    }
    tape->lines[tape->count++] = *line;
}

void tape_fill(Tape *tape, const TapeLine *lines, int count) {
    memcpy(tape->lines, lines, (size_t)count * sizeof(TapeLine));
    tape->count = count;
}

bool tape_lines_match(const TapeLine *a, const TapeLine *b) {
    return strcmp(a->calculation.text, b->calculation.text) == 0 &&
           strcmp(a->result.text, b->result.text) == 0 && complex_is_same(a->value, b->value);
}

void tape_remove(Tape *tape, const TapeLine *line) {
    for (int index = tape->count - 1; index >= 0; index--) {
        if (tape_lines_match(&tape->lines[index], line)) {
            remove_at(tape, index);
            return;
        }
    }
}
