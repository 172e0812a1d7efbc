#include "tests/roms/workloads.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LOWEST = -128, HIGHEST = 127 };

static int between(Random *random, int low, int high) {
    return (int)random_between(random, low, high);
}

static double with_mantissa(Random *random, uint32_t bits, int low, int high) {
    double size = ldexp(bits | 0x80000000U, between(random, low, high - 1) - (FLOAT_BITS - 1));
    return between(random, 0, 1) ? size : -size;
}

double random_float(Random *random, int low, int high) {
    return with_mantissa(random, (uint32_t)random_bits(random), low, high);
}

double awkward_float(Random *random, int low, int high) {
    uint32_t bits = 0;
    for (int i = 0; i < 4; i++) {
        const uint8_t choices[] = {0, 0, 0xFF, 0xFF, 0x80, 1, (uint8_t)random_bits(random)};
        bits = bits << 8 | choices[between(random, 0, sizeof choices - 1)];
    }
    return with_mantissa(random, bits, low, high);
}

static double any_float(Random *random, int low, int high) {
    return (between(random, 0, 1) ? random_float : awkward_float)(random, low, high);
}

static double uniform(Random *random, double low, double high) {
    return nearest_float(random_real(random, low, high));
}

static Input everyday_pair(Random *random) {
    double left = random_float(random, -6, 6);
    return (Input){.left = left, .fac = random_float(random, -6, 6)};
}

static Input close_pair(Random *random) {
    int size = between(random, LOWEST, HIGHEST - 1);
    int apart = between(random, 0, 1) ? 1 : 44;
    double left = any_float(random, size, size + 1);
    return (Input){.left = left,
                   .fac = any_float(random, size - apart < LOWEST ? LOWEST : size - apart,
                                    size + apart >= HIGHEST ? HIGHEST : size + apart + 1)};
}

static Input any_pair(Random *random) {
    double left = any_float(random, LOWEST, HIGHEST);
    return (Input){.left = left, .fac = any_float(random, LOWEST, HIGHEST)};
}

static Input any_number(Random *random) {
    return (Input){.fac = any_float(random, LOWEST, HIGHEST)};
}

static Input everyday_number(Random *random) {
    return (Input){.fac = random_float(random, -10, 20)};
}

static Input everyday_size(Random *random) {
    return (Input){.fac = fabs(everyday_number(random).fac)};
}

static Input any_size(Random *random) {
    double near_one = nearest_float(1 + any_float(random, -32, -1));
    return (Input){.fac = between(random, 0, 1) ? near_one : fabs(any_number(random).fac)};
}

static Input everyday_logarithm(Random *random) {
    return (Input){.fac = uniform(random, -10, 10)};
}

static Input any_logarithm(Random *random) {
    return (Input){.fac = between(random, 0, 1) ? uniform(random, -90, 90)
                                                : any_float(random, -45, 10)};
}

static Input everyday_power(Random *random) {
    double base = uniform(random, 0.1, 100);
    return (Input){.left = base, .fac = uniform(random, -5, 5)};
}

// Results near the ends of the range magnify the logarithm's error most.
static Input any_power(Random *random) {
    double base = between(random, 0, 1) ? uniform(random, 0.5, 2) : any_size(random).fac;
    double doublings = random_real(random, -130, 130);
    return (Input){.left = base, .fac = nearest_float(doublings / (base == 1 ? 1 : log2(base)))};
}

static Input everyday_angle(Random *random) {
    return (Input){.fac = uniform(random, -7, 7)};
}

static Input any_angle(Random *random) {
    double right_angles = between(random, 1, 1 << between(random, 1, 24));
    double beside = random_float(random, -32, 0);
    switch (between(random, 0, 2)) {
    case 0: return any_number(random);
    case 1: return (Input){.fac = any_float(random, -22, 10)};
    default: return (Input){.fac = nearest_float(right_angles * M_PI / 2 + beside)};
    }
}

static Input everyday_slope(Random *random) {
    return (Input){.fac = random_float(random, -4, 4)};
}

static Input any_slope(Random *random) {
    return between(random, 0, 3) ? (Input){.fac = any_float(random, -22, 22)} : any_number(random);
}

static Input decimal(Random *random, int digits) {
    Input input = {0};
    char *end = input.text;
    int point = between(random, 0, digits);
    if (between(random, 0, 1)) {
        *end++ = '-';
    }
    for (int i = 0; i <= digits; i++) {
        *end++ = (char)(i == point ? '.' : '0' + between(random, i == !point, 9));
    }
    return input;
}

static Input everyday_text(Random *random) {
    return decimal(random, between(random, 3, 9));
}

static Input any_text(Random *random) {
    Input input = decimal(random, between(random, 1, between(random, 0, 1) ? 9 : 40));
    if (between(random, 0, 3)) {
        snprintf(strchr(input.text, 0), 8, "E%d", between(random, -60, 40));
    }
    return input;
}

static double add(double left, double right) {
    return left + right;
}

static double subtract(double left, double right) {
    return left - right;
}

static double multiply(double left, double right) {
    return left * right;
}

static double divide(double left, double right) {
    return left / nearest_float(right);
}

#define NAMED(name) #name, ROM_##name

const Workload workloads[] = {
    {NAMED(PLUS), TAKES_MEMORY, NULL, add, everyday_pair, close_pair, NEAREST},
    {NAMED(MINUS), TAKES_MEMORY, NULL, subtract, everyday_pair, close_pair, NEAREST},
    {NAMED(MULT), TAKES_MEMORY, NULL, multiply, everyday_pair, any_pair, NEAREST},
    {NAMED(DIVID), TAKES_MEMORY, NULL, divide, everyday_pair, any_pair, NEAREST},
    {NAMED(STRFAC), TAKES_TEXT, NULL, NULL, everyday_text, any_text, NEAREST},
    {NAMED(FACSTR), GIVES_TEXT, NULL, NULL, everyday_number, any_number, NEAREST},
    {NAMED(SQR), TAKES_FAC, sqrt, NULL, everyday_size, any_size, NEAREST},
    {NAMED(LOG), TAKES_FAC, log, NULL, everyday_size, any_size, 0.6},
    {NAMED(EXP), TAKES_FAC, exp, NULL, everyday_logarithm, any_logarithm, 0.6},
    {NAMED(POWER), TAKES_ARG, NULL, pow, everyday_power, any_power, 0.9},
    {NAMED(SIN), TAKES_FAC, sin, NULL, everyday_angle, any_angle, 0.6},
    {NAMED(COS), TAKES_FAC, cos, NULL, everyday_angle, any_angle, 0.6},
    {NAMED(TAN), TAKES_FAC, tan, NULL, everyday_angle, any_angle, 0.6},
    {NAMED(ATN), TAKES_FAC, atan, NULL, everyday_slope, any_slope, 0.6},
};
const size_t workload_count = sizeof workloads / sizeof *workloads;

const Workload *workload_at(uint16_t address) {
    for (size_t i = 0; i < workload_count; i++) {
        if (workloads[i].address == address) {
            return &workloads[i];
        }
    }
    return NULL;
}
