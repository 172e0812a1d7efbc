// The names that the letters being typed could become.
#ifndef UI_SESSION_COMPLETION_H
#define UI_SESSION_COMPLETION_H

#include "calc/script/names.h"

enum { MOST_COMPLETIONS = 16 };

typedef struct {
    Name names[MOST_COMPLETIONS];
    int count;
} Completions;

// The ASCII letters with which the text ends.
Text completion_word(const char *text);

// The names that start with those letters and then this one, if it is not 0. Variables come first.
Completions completion_after(const VariableNames *variables, const char *text, char letter);

#endif
