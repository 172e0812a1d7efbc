#include "tests/calc/digits/decimals.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

Decimal decimal(const char *format, ...) {
    Decimal made;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    return made;
}

int random_int(Random *random, int low, int high) {
    return (int)random_between(random, low, high);
}

uint64_t random_digits(Random *random, int count) {
    static const char *const alphabets[] = {"0123456789", "0123456789", "9999999990", "0000000095"};
    const char *alphabet = alphabets[random_int(random, 0, 3)];
    uint64_t number = (uint64_t)random_int(random, 1, 9);
    while (--count > 0) {
        number = number * 10 + (uint64_t)(alphabet[random_int(random, 0, 9)] - '0');
    }
    return number;
}

uint64_t random_whole(Random *random, int bits) {
    uint64_t number = random_bits(random);
    const int richness = random_int(random, 0, 3);
    for (int byte = 0; byte < 8; byte++) {
        if (random_int(random, 1, 3) <= richness) {
            static const uint8_t bytes[] = {0x00, 0x00, 0x00, 0xFF, 0xFF, 0xFF, 0x01, 0x80};
            number = number << 8 | bytes[random_int(random, 0, 7)];
        } else {
            number = number << 8 | number >> 56;
        }
    }
    return (number | 1ULL << 63) >> (64 - bits);
}

Decimal random_spread(Random *random, double low, double high) {
    for (;;) {
        const Decimal made =
            decimal("%.*g", random_int(random, 3, 12), random_real(random, low, high));
        const double value = strtod(made.text, NULL);
        if (value > low && value < high && fmod(value, 5) != 0) {
            return made;
        }
    }
}

Decimal random_sized(Random *random, int low, int high) {
    const int count = random_int(random, 1, 18);
    return decimal("%" PRIu64 "e%d", random_digits(random, count),
                   random_int(random, low, high) - count + 1);
}

Decimal random_beside(Random *random, int centre, int side) {
    const int places = random_int(random, 3, abs(centre) < 10 ? 17 : 15);
    int64_t digits = centre;
    for (int place = 0; place < places; place++) {
        digits *= 10;
    }
    return decimal("%" PRId64 "e-%d", digits + side * random_between(random, 1, 99), places);
}

Decimal random_signed(Random *random, Decimal size) {
    return decimal("%s%.38s", random_int(random, 0, 1) ? "-" : "", size.text);
}
