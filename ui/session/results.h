// Picks out the results that go on the tape: those of =, and that of a function key when nothing
// waits and the calculation does not go on from it.
#ifndef UI_SESSION_RESULTS_H
#define UI_SESSION_RESULTS_H

#include "calc/script/reader.h"
#include "ui/state/tape.h"

typedef struct {
    Tape lines;
    const Key *last_key, *key_before;
} Results;

void results_start(Results *results);

// Looks at the calculator just before it takes a step, or with NULL when it has taken the last.
void results_notice(Results *results, Calculator *calculator, const Step *next);

#endif
