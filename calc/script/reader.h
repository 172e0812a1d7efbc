// Reads a line of the script language (docs/scripts.md) into keys. It needs no machine, allocates
// nothing, and takes time in proportion to the line.
#ifndef CALC_SCRIPT_READER_H
#define CALC_SCRIPT_READER_H

#include "calc/driver/keys.h"
#include "calc/script/diagnostic.h"
#include "calc/script/text.h"

typedef enum {
    // A calculation of its own: `ac`, the keys, `=`. What would silently give a wrong answer is a
    // mistake.
    SCRIPT_CALCULATION,
    // The next operand of a calculation under way, as for pasting: `(`, the keys, `)`. It has the
    // same guards.
    SCRIPT_OPERAND,
    // Exactly the keys given, whether they make sense or not.
    SCRIPT_EXACT,
} ScriptMode;

typedef struct {
    const Key *key; // NULL for a check
    Text source;    // the part of the line that it comes from
    Text expected;  // what a check's brackets hold
} Step;

// Returns false to hear no more.
typedef bool StepListener(void *context, const Step *step);

// Gives the listener, if any, each step in turn. Returns false at a mistake, by which time the
// listener has had the steps before it. A line of blanks and a comment has no steps.
bool script_read(Text line, ScriptMode mode, StepListener *listener, void *context,
                 Diagnostic *mistake);

#endif
