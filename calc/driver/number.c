#include "calc/driver/number.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "calc/program/program.h"

static_assert(sizeof(Number) == PROGRAM_NUMBER_SIZE &&
                  offsetof(Number, exponent) == PROGRAM_NUMBER_EXPONENT &&
                  offsetof(Number, bound) == PROGRAM_NUMBER_BOUND,
              "the program's number has another layout");

enum { FARTHEST_EXPONENT = 2100 }; // a sum of squares can reach this

bool number_is_same(Number one, Number other) {
    return memcmp(&one, &other, sizeof one) == 0;
}

bool number_is_exact(Number number) {
    return number.bound[0] == 0;
}

static bool is_whole(Float value) {
    const FloatParts parts = float_parts(value);
    return parts.power >= 0 || (parts.power > -FLOAT_MANTISSA_BITS &&
                                parts.mantissa << (FLOAT_MANTISSA_BITS + parts.power) == 0);
}

// A zero's error bound is absolute, and may come from the product of two underflows.
static bool is_sound_zero(Number number, int exponent) {
    enum { WIDEST_SHIFT = 64, FARTHEST_ZERO = 8448 };
    if (number_is_exact(number)) {
        return number_is_same(number, (Number){0});
    }
    const Float zero = {{0}};
    return memcmp(&number.high, &zero, sizeof zero) == 0 && number.low.bytes[0] == 0 &&
           abs(number.bound[0] - FLOAT_BIAS) <= WIDEST_SHIFT && number.bound[1] < 0x80 &&
           abs(exponent) < FARTHEST_ZERO;
}

// The bound's sign marks a whole power, whose exponent is in its last 12 bits.
// Only `basic` leaves a coefficient of any size, and that has no wide bound.
static bool has_sound_bound(Number number) {
    enum { WIDE = FLOAT_BIAS - 8, FARTHEST_COEFFICIENT = 70 };
    if (number.bound[0] >= WIDE && abs(number.high.bytes[0] - FLOAT_BIAS) > FARTHEST_COEFFICIENT) {
        return false;
    }
    const uint8_t *bound = number.bound;
    const int power = (bound[2] & 0x0F) << 8 | bound[3];
    return bound[0] >= PROGRAM_LEAST_BOUND && bound[0] <= FLOAT_BIAS &&
           (bound[1] < 0x80 || power > 1);
}

bool number_is_sound(Number number) {
    const int high = number.high.bytes[0];
    const int low = number.low.bytes[0];
    const int exponent = (int16_t)(number.exponent[1] << 8 | number.exponent[0]);
    if (high == 0) {
        return is_sound_zero(number, exponent);
    }
    if ((low != 0 && low >= high - 30) || abs(exponent) >= FARTHEST_EXPONENT) {
        return false;
    }
    if (!number_is_exact(number)) {
        return has_sound_bound(number);
    }
    return is_whole(number.high) && is_whole(number.low) && high <= FLOAT_BIAS + 65 &&
           (number.bound[1] | number.bound[2] | number.bound[3]) == 0;
}

size_t number_saved_size(Number number) {
    return number.bound[0] < PROGRAM_LEAST_BOUND ? offsetof(Number, bound) + 1 : sizeof number;
}

// Version 2 displayed 61 bits less the noise, and a function's own error was up to 2^-56.
Number number_without_noise(Number number) {
    enum { LEAST_NOISE = 6, ALL_NOISE = 61 };
    const int noise = number.bound[0];
    if (noise != 0 && noise < ALL_NOISE) {
        number.bound[0] =
            (uint8_t)(FLOAT_BIAS - ALL_NOISE + (noise < LEAST_NOISE ? LEAST_NOISE : noise));
    }
    return number;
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
                    {0}};
}

bool complex_is_same(Complex one, Complex other) {
    return number_is_same(one.real, other.real) && number_is_same(one.imaginary, other.imaginary);
}

bool complex_is_exactly_real(Complex value) {
    return number_is_same(value.imaginary, (Number){0});
}

bool complex_has_imaginary(Complex value) {
    return value.imaginary.high.bytes[0] != 0;
}
