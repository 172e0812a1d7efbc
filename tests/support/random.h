// Seeded random numbers (SplitMix64), the same on every platform.
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

// A stream for one test. $C64CALC_SEED moves every stream, to try other inputs.
Random random_stream(uint64_t number);

uint64_t random_bits(Random *random);

// From low to high, both included.
int64_t random_between(Random *random, int64_t low, int64_t high);
double random_real(Random *random, double low, double high);

// How many inputs to try: the usual count, times $C64CALC_EFFORT.
long random_trials(long usual);

#endif
