// Reference numbers for the tests of digits: exact decimals, and the floats nearest to them.
#ifndef TESTS_CALC_DIGITS_NUMBERS_H
#define TESTS_CALC_DIGITS_NUMBERS_H

#include <stdint.h>

#include "calc/driver/float.h"
#include "tests/support/random.h"

#define LARGEST_FLOAT  0x1.fffffffep126
#define SMALLEST_FLOAT 0x1p-128

#define COUNT(array) (sizeof(array) / sizeof *(array))

// The nearest float, ties away from zero. The number must not be too large.
Float float_nearest(double number);

// The value of the nearest float.
double stored(double number);

// digits * 10^exponent, correctly rounded.
double decimal(int64_t digits, int exponent);

int64_t ten_to(int exponent);

// How many digits a number has without the zeros at its end.
int significant_digits(int64_t number);

// A positive number with exactly so many digits. Some have long runs of nines or zeros.
int64_t random_digits(Random *random, int count);

// 1 or -1.
int random_sign(Random *random);

// Each decade from low to high is as likely as the next.
double random_size(Random *random, double low, double high);

#endif
