// Works out what keys do to the tape. It gets each result of =, each datum, and the result of a
// function key when nothing waits. A key that goes on from the last of those takes it off again.
#ifndef UI_SESSION_RESULTS_H
#define UI_SESSION_RESULTS_H

#include "calc/script/text.h"
#include "ui/state/tape.h"

typedef struct {
    const Tape *tape; // as it was before the keys
    Tape removed, added;
    const Key *last_key, *key_before;
    Text wording;         // what to write for the next result in place of its keys, if anything
    ExpressionText datum; // the calculation that gave it, if that was on the tape
} Results;

void results_start(Results *results, const Tape *tape);

// Looks at the calculator just before it takes a key, or with NULL when it has taken the last.
void results_notice(Results *results, Calculator *calculator, const Key *next);

// Makes the newest result an assignment to this variable.
void results_name(Results *results, const Name *name);

// A function's definition has its head, such as "f(x)", for a result, and no value.
void results_add_definition(Results *results, Text definition, const char *head);
bool results_is_definition(const TapeLine *line);

#endif
