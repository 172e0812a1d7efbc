#include "tests/calc/prelude/subjects.h"

static void draw_angle(Operands *operands, Random *random) {
    if (one_in(random, 3)) {
        add_in_decades(operands, random, any_sign(random), -900, 4);
    } else {
        add_between(operands, random, -7, 7);
    }
}

static void draw_for_trunc(Operands *operands, Random *random) {
    add_in_decades(operands, random, any_sign(random), -3, 9);
    if (one_in(random, 2)) {
        add_operand(operands, "%d", (int)random_between(random, -3, 4));
    }
}

// A nudge keeps the binary value of a decimal such as 1.1 on the right side of the step.
static void truncated(mpfr_t result, Operands *operands) {
    REAL(scale);
    mpfr_exp10(scale, operands->values[1], MPFR_RNDN);
    mpfr_mul(result, operands->values[0], scale, MPFR_RNDN);
    mpfr_add_d(result, result, mpfr_sgn(result) * 0.5e-20, MPFR_RNDN);
    mpfr_trunc(result, result);
    mpfr_div(result, result, scale, MPFR_RNDN);
}

static void draw_for_gamma(Operands *operands, Random *random) {
    if (one_in(random, 3)) {
        add_in_decades(operands, random, any_sign(random), -900, -1);
    } else {
        const double reach = one_in(random, 2) ? 5 : 440;
        add_between(operands, random, -reach, reach);
    }
}

static void draw_for_erf(Operands *operands, Random *random) {
    if (one_in(random, 4)) {
        add_in_decades(operands, random, any_sign(random), one_in(random, 2) ? -900 : -9, 1);
    } else {
        const double reach = one_in(random, 3) ? 50 : 4;
        add_between(operands, random, -reach / 2, reach);
    }
}

const Subject mathematics[] = {
    {"sec", draw_angle, 1e-15, 40, .unary = mpfr_sec},
    {"csc", draw_angle, 1e-15, 40, .unary = mpfr_csc},
    {"cot", draw_angle, 1e-15, 40, .unary = mpfr_cot},
    {"trunc", draw_for_trunc, 1e-30, 60, .truth = truncated},
    {"gamma", draw_for_gamma, 1e-14, 60, .unary = mpfr_gamma},
    {"erf", draw_for_erf, 1e-15, 50, .unary = mpfr_erf},
    {"erfc", draw_for_erf, 1e-14, 50, .unary = mpfr_erfc},
    {0},
};
