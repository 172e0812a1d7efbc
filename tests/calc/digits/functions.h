// Every function that can be inexact: its true value by MPFR, and the inputs to try it on.
#ifndef TESTS_CALC_DIGITS_FUNCTIONS_H
#define TESTS_CALC_DIGITS_FUNCTIONS_H

#include "tests/calc/digits/answers.h"

// An operator has x on its left and y on its right. A function has no y.
typedef struct {
    Decimal x, y;
} Operands;

typedef struct {
    const char *key;
    const char *unit; // the angle unit's key, or ""
    int (*of_one)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*of_two)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    double low, high;           // x of everyday inputs is spread evenly between them
    Operands (*hard)(Random *); // the whole domain, rich in its edges
    bool has_steps;             // it jumps, or needs a whole operand
} Function;

extern const Function functions[];
extern const size_t function_count;

#endif
