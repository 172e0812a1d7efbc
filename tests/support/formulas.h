// Random formulas, spelt in all the ways that the grammar allows, each with the value of its tree.
#ifndef TESTS_SUPPORT_FORMULAS_H
#define TESTS_SUPPORT_FORMULAS_H

#include "tests/support/random.h"

// The lines that define the variables which the formulas use. NULL ends them.
extern const char *const formula_definitions[];

typedef struct {
    char text[900];
    double value; // in degrees; good to seven digits
} Formula;

Formula random_formula(Random *random);

#endif
