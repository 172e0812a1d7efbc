// The rows of prelude.txt: functions, constants and aliases in the calculator's own language.
#ifndef CALC_SCRIPT_PRELUDE_PRELUDE_H
#define CALC_SCRIPT_PRELUDE_PRELUDE_H

#include "calc/script/head.h"

typedef struct {
    const char *group, *definition, *help, *cause;
} PreludeRow;

extern const PreludeRow prelude[];
extern const size_t prelude_count;

// The names that the prelude's definitions are parsed with. They hold none of the user's, and make
// the prelude's helper functions visible.
extern const VariableNames prelude_names;

// The first row with this name, in lower case, or NULL. `names` may be NULL.
const PreludeRow *prelude_lookup(const VariableNames *names, const char *name);

// The next row of the same name, or NULL.
const PreludeRow *prelude_next_form(const PreludeRow *row);

// Parses a row's head, which for a constant or an alias has no parameters. `body` may be NULL.
Head prelude_head(const PreludeRow *row, Text *body);

bool prelude_is_function(const PreludeRow *row);

// The name of the key that it is an alias of, or NULL.
const char *prelude_aliased(const PreludeRow *row);

// As help lists it, with the parenthesis of a function. It is empty unless the row is listed.
Name prelude_label(const PreludeRow *row);

// Functions are numbered: the user's by their places, and the prelude's rows after them.
static inline int prelude_number(const PreludeRow *row) {
    return FUNCTION_COUNT + (int)(row - prelude);
}

// NULL for one of the user's.
static inline const PreludeRow *prelude_row(int function) {
    return function >= FUNCTION_COUNT ? &prelude[function - FUNCTION_COUNT] : NULL;
}

Head head_of_function(const VariableNames *variables, int function);

#endif
