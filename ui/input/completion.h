// The names that the letters being typed could become.
#ifndef UI_INPUT_COMPLETION_H
#define UI_INPUT_COMPLETION_H

#include "calc/script/names.h"

enum { MOST_COMPLETIONS = 16 };

typedef struct {
    Text word;                    // the letters with which the text ends
    Name names[MOST_COMPLETIONS]; // the longer ones that start so; variables come first
    int count;
    Name choice; // for Tab: what all of them start with, or if that adds nothing, the first
} Completions;

Completions completions_of(Text text, const VariableNames *variables);

#endif
