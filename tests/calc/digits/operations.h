// The keys that functions.h leaves out, with their true values and inputs in the same form.
#ifndef TESTS_CALC_DIGITS_OPERATIONS_H
#define TESTS_CALC_DIGITS_OPERATIONS_H

#include "tests/calc/digits/functions.h"

extern const Function operations[];
extern const size_t operation_count;

int log_to_base(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr base, mpfr_rnd_t n);

#endif
