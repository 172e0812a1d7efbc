// Finished calculations with their results, oldest first.
#ifndef UI_STATE_TAPE_H
#define UI_STATE_TAPE_H

#include "calc/driver/calculator.h"

enum { TAPE_CAPACITY = 500 };

typedef struct {
    ExpressionText calculation;
    DisplayText result;
    Complex value;
    bool is_saved;
} TapeLine;

typedef struct {
    TapeLine lines[TAPE_CAPACITY];
    int count;
} Tape;

// A full tape drops its oldest line.
void tape_add(Tape *tape, const TapeLine *line);

void tape_fill(Tape *tape, const TapeLine *lines, int count);

bool tape_lines_match(const TapeLine *a, const TapeLine *b);

// Removes the newest line that reads the same, if there is one.
void tape_remove(Tape *tape, const TapeLine *line);

#endif
