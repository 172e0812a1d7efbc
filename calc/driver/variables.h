// The names of the variables. Their values are in the C64's memory, at the same places.
#ifndef CALC_DRIVER_VARIABLES_H
#define CALC_DRIVER_VARIABLES_H

#include "calc/program/program.h"

enum { VARIABLE_COUNT = PROGRAM_VARIABLE_COUNT, NO_VARIABLE = -1 };
enum { LONGEST_NAME = PROGRAM_LONGEST_NAME };

// In ASCII. The bytes after its end are 0.
typedef struct {
    char text[LONGEST_NAME + 1];
} Name;

// A free place has an empty name.
typedef struct {
    Name names[VARIABLE_COUNT];
} VariableNames;

// The place of the variable with this name, in either case, or NO_VARIABLE.
int variable_lookup(const VariableNames *variables, const char *name);

// The same, or else a free place if there is one.
int variable_place_for(const VariableNames *variables, const char *name);

#endif
