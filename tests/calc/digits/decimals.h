// Random numbers as a person would type them.
#ifndef TESTS_CALC_DIGITS_DECIMALS_H
#define TESTS_CALC_DIGITS_DECIMALS_H

#include "tests/support/random.h"

typedef struct {
    char text[40];
} Decimal;

Decimal decimal(const char *format, ...) __attribute__((format(printf, 1, 2)));

int random_int(Random *random, int low, int high);

// A positive whole number with exactly so many digits, up to 19. Some have runs of nines or zeros.
uint64_t random_digits(Random *random, int count);

// A whole number of up to so many bits, and not 0. Most are rich in bytes of $00 and $FF.
uint64_t random_whole(Random *random, int bits);

// Between the bounds, with 3 to 12 digits.
Decimal random_spread(Random *random, double low, double high);

// Up to 18 digits, the first at a power of ten between the bounds.
Decimal random_sized(Random *random, int low, int high);

// Just beside a whole number, within 18 digits. The side is 1 or -1.
Decimal random_beside(Random *random, int centre, int side);

// Negative half the time.
Decimal random_signed(Random *random, Decimal size);

#endif
