// Works out what keys do to the tape. The tape gets each result of =, each datum, and the result of
// a function key when nothing is pending. A key that continues from such a function's result takes
// that line off again.
#ifndef UI_SESSION_RESULTS_H
#define UI_SESSION_RESULTS_H

#include "calc/script/text.h"
#include "ui/state/tape.h"

typedef struct {
    const Tape *tape; // as it was before the keys
    Tape removed, added;
    const Key *last_key, *key_before;
    Text wording;         // text for the tape in place of the next result's keys; may be empty
    ExpressionText datum; // the calculation that gave it, if that was on the tape
} Results;

void results_start(Results *results, const Tape *tape);

// Call this just before each key, and with NULL after the last.
void results_notice(Results *results, Calculator *calculator, const Key *next);

// Makes the newest result an assignment to this variable.
void results_name(Results *results, const Name *name);

// A function's definition has its head, such as "f(x)", for a result, and no value.
void results_add_definition(Results *results, Text definition, const char *head);
bool results_is_definition(const TapeLine *line);

#endif
