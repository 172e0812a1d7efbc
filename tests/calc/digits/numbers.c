#include "tests/calc/digits/numbers.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/test.h"

double stored(double number) {
    int power = 0;
    double mantissa = round(ldexp(frexp(number, &power), 32));
    double value = ldexp(mantissa, power - 32);
    return fabs(value) < SMALLEST_FLOAT ? 0 : value;
}

Float float_nearest(double number) {
    double size = fabs(stored(number));
    assert_true(size <= LARGEST_FLOAT);
    if (size == 0) {
        return (Float){{0}};
    }
    int power = 0;
    uint32_t bits = (uint32_t)ldexp(frexp(size, &power), 32) ^ (number < 0 ? 0 : 1U << 31);
    return (Float){{(uint8_t)(power + 128), (uint8_t)(bits >> 24), (uint8_t)(bits >> 16),
                    (uint8_t)(bits >> 8), (uint8_t)bits}};
}

double decimal(int64_t digits, int exponent) {
    char text[40];
    snprintf(text, sizeof text, "%" PRId64 "E%d", digits, exponent);
    return strtod(text, NULL);
}

int64_t ten_to(int exponent) {
    int64_t power = 1;
    while (exponent-- > 0) {
        power *= 10;
    }
    return power;
}

int significant_digits(int64_t number) {
    int count = 0;
    for (; number != 0; number /= 10) {
        count += count > 0 || number % 10 != 0;
    }
    return count;
}

int64_t random_digits(Random *random, int count) {
    int64_t least = ten_to(count - 1);
    int64_t most = least * 10 - 1;
    int64_t near = ten_to((int)random_between(random, 0, count - 1));
    switch (random_between(random, 0, 5)) {
    case 0: return random_between(random, least, least + near);
    case 1: return random_between(random, most - near, most);
    default: return random_between(random, least, most);
    }
}

int random_sign(Random *random) {
    return random_between(random, 0, 1) ? 1 : -1;
}

double random_size(Random *random, double low, double high) {
    return exp(random_real(random, log(low), log(high)));
}
