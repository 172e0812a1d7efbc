// The names that hold only in a formula: a function's parameters, and the methods' variables.
#ifndef CALC_SCRIPT_LOCALS_H
#define CALC_SCRIPT_LOCALS_H

#include "calc/script/head.h"

enum { MOST_METHODS_NESTED = 8, NO_LOCAL = -1 };

typedef struct {
    Name name;       // in lower case; empty until an implied variable is found
    Name spelling;   // as it was first written
    bool is_implied; // the call does not name it, so it is the formula's unknown name
    bool is_used;
    bool has_seen_x; // a variable x from outside stands in its formula
    Name rival;      // a name that makes a better variable than the implied one
} Local;

// The innermost comes last.
typedef struct {
    Local items[MOST_PARAMETERS + MOST_METHODS_NESTED];
    int count;
} Locals;

// Each gives the index of the innermost that fits, or NO_LOCAL. The locals may be NULL.
int local_lookup(const Locals *locals, const char *name);
int local_implied(const Locals *locals);

#endif
