#include "calc/driver/number.h"

#include <assert.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "calc/program/program.h"

static_assert(sizeof(Number) == PROGRAM_NUMBER_SIZE &&
                  offsetof(Number, exponent) == PROGRAM_NUMBER_EXPONENT &&
                  offsetof(Number, noise) == PROGRAM_NUMBER_NOISE,
              "the program's number has another layout");

enum { FARTHEST_EXPONENT = 2100 }; // a total of squares goes that far

bool number_is_same(Number one, Number other) {
    return memcmp(&one, &other, sizeof one) == 0;
}

static bool is_whole(Float value) {
    const FloatParts parts = float_parts(value);
    return parts.power >= 0 || (parts.power > -FLOAT_MANTISSA_BITS &&
                                parts.mantissa << (FLOAT_MANTISSA_BITS + parts.power) == 0);
}

bool number_is_sound(Number number) {
    const int high = number.high.bytes[0];
    const int low = number.low.bytes[0];
    if (high == 0) {
        return number_is_same(number, (Number){0});
    }
    const int exponent = (int16_t)(number.exponent[1] << 8 | number.exponent[0]);
    const bool is_whole_pair =
        is_whole(number.high) && is_whole(number.low) && high <= FLOAT_BIAS + 65;
    return (low == 0 || low < high - 30) && abs(exponent) < FARTHEST_EXPONENT &&
           number.noise < PROGRAM_ALL_NOISE && (number.noise != PROGRAM_EXACT || is_whole_pair);
}

// The float for a whole number that has no more than 32 bits from its first 1 to its last.
static Float whole_float(int64_t whole) {
    uint64_t mantissa = (uint64_t)llabs(whole);
    if (mantissa == 0) {
        return (Float){{0}};
    }
    int bits = 64;
    for (; mantissa >> 63 == 0; bits--) {
        mantissa <<= 1;
    }
    return (Float){
        {(uint8_t)(FLOAT_BIAS + bits), (uint8_t)((mantissa >> 56 & 0x7F) | (whole < 0 ? 0x80U : 0)),
         (uint8_t)(mantissa >> 48), (uint8_t)(mantissa >> 40), (uint8_t)(mantissa >> 32)}};
}

Number number_from_float(Float value) {
    const FloatDigits digits = float_digits(value);
    int64_t coefficient = 0;
    long exponent = 0;
    bool is_past_point = false;
    const char *next = digits.text;
    for (; *next != '\0' && *next != 'E'; next++) {
        if (*next >= '0' && *next <= '9') {
            coefficient = coefficient * 10 + (*next - '0');
            exponent -= is_past_point;
        } else if (*next != '-') {
            is_past_point = true;
        }
    }
    exponent += *next == 'E' ? strtol(next + 1, NULL, 10) : 0;

    int64_t last_bit = 1;
    while (coefficient / last_bit >> FLOAT_MANTISSA_BITS != 0) {
        last_bit *= 2;
    }
    const int64_t high = (coefficient + last_bit / 2) / last_bit * last_bit;
    const int sign = digits.text[0] == '-' ? -1 : 1;
    return (Number){whole_float(sign * high),
                    whole_float(sign * (coefficient - high)),
                    {(uint8_t)exponent, (uint8_t)((unsigned long)exponent >> 8)},
                    PROGRAM_EXACT};
}
