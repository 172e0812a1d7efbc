#include "tests/support/random.h"

#include <stdlib.h>

static double setting(const char *name, double otherwise) {
    const char *text = getenv(name);
    return text && *text ? strtod(text, NULL) : otherwise;
}

Random random_stream(uint64_t number) {
    return (Random){((uint64_t)setting("C64CALC_SEED", 0) << 32) + number};
}

uint64_t random_bits(Random *random) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

int64_t random_between(Random *random, int64_t low, int64_t high) {
    return low + (int64_t)(random_bits(random) % (uint64_t)(high - low + 1));
}

double random_real(Random *random, double low, double high) {
    return low + (high - low) * ((double)(random_bits(random) >> 11) * 0x1p-53);
}

long random_trials(long usual) {
    long trials = (long)((double)usual * setting("C64CALC_EFFORT", 1));
    return trials > 0 ? trials : 1;
}
