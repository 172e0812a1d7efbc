// Every function that can be inexact: its true value by libm, and the inputs to try it on.
#ifndef TESTS_CALC_DIGITS_FUNCTIONS_H
#define TESTS_CALC_DIGITS_FUNCTIONS_H

#include "tests/support/random.h"

// An operator has x on its left and y on its right. A function ignores y.
typedef struct {
    double x, y;
} Operands;

typedef struct {
    const char *key;
    const char *unit;                 // the angle unit's key, or ""
    double (*of_one)(double);         // the true value of a function,
    double (*of_two)(double, double); // or of an operator
    double low, high;                 // x of everyday inputs is spread evenly between them
    Operands (*hard)(Random *);       // the whole domain, rich in its edges
} Function;

enum { FUNCTION_COUNT = 36 };

extern const Function functions[FUNCTION_COUNT];

#endif
