// The names that the user has given. A variable's value is in the C64's memory, at the same place.
// A function is kept as text, since its steps hold key numbers, which change between releases.
#ifndef CALC_DRIVER_VARIABLES_H
#define CALC_DRIVER_VARIABLES_H

#include "calc/program/program.h"

enum { VARIABLE_COUNT = PROGRAM_VARIABLE_COUNT, NO_VARIABLE = -1 };
enum { LONGEST_NAME = PROGRAM_LONGEST_NAME };

// In ASCII. The bytes after its end are 0.
typedef struct {
    char text[LONGEST_NAME + 1];
} Name;

enum { FUNCTION_COUNT = 24, NO_FUNCTION = -1, LONGEST_DEFINITION = 255 };

typedef struct {
    Name name;
    char text[LONGEST_DEFINITION + 1]; // UTF-8, as in "f(x) = x^2". The bytes after its end are 0
} Definition;

// A free place has an empty name.
typedef struct {
    Name names[VARIABLE_COUNT];
    Definition functions[FUNCTION_COUNT];
} VariableNames;

// The place of the variable with this name, in either case, or NO_VARIABLE.
int variable_lookup(const VariableNames *variables, const char *name);

// The same, or else a free place if there is one.
int variable_place_for(const VariableNames *variables, const char *name);

// The same two for functions, with NO_FUNCTION.
int function_lookup(const VariableNames *variables, const char *name);
int function_place_for(const VariableNames *variables, const char *name);

#endif
