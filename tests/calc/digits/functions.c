#include "tests/calc/digits/functions.h"

#include <math.h>
#include <stdlib.h>

// Defines a true function from one of MPFR's that takes the size of a full turn.
#define IN_UNIT(name, function, turn)                                                              \
    static int name(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {                              \
        return function(y, x, turn, rounding);                                                     \
    }

IN_UNIT(sine_of_degrees, mpfr_sinu, 360)
IN_UNIT(cosine_of_degrees, mpfr_cosu, 360)
IN_UNIT(tangent_of_degrees, mpfr_tanu, 360)
IN_UNIT(sine_of_grads, mpfr_sinu, 400)
IN_UNIT(arc_sine_in_degrees, mpfr_asinu, 360)
IN_UNIT(arc_cosine_in_degrees, mpfr_acosu, 360)
IN_UNIT(arc_tangent_in_degrees, mpfr_atanu, 360)

static int factorial(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
    mpfr_add_ui(y, x, 1, rounding);
    return mpfr_gamma(y, y, rounding);
}

static int root(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t rounding) {
    mpfr_ui_div(result, 1, y, rounding);
    return mpfr_pow(result, x, result, rounding);
}

static Operands only(Decimal x) {
    return (Operands){.x = x};
}

static int random_side(Random *random) {
    return random_int(random, 0, 1) ? 1 : -1;
}

static Operands any_size(Random *random) {
    const int reach = random_int(random, 0, 1) ? 998 : 20;
    return only(random_signed(random, random_sized(random, -reach, reach)));
}

static Operands positive(Random *random) {
    const int reach = random_int(random, 0, 1) ? 998 : 2;
    return only(random_int(random, 0, 2) ? random_sized(random, -reach, reach)
                                         : random_beside(random, 1, random_side(random)));
}

static Operands below_one(Random *random) {
    const int reach = random_int(random, 0, 1) ? 998 : 20;
    return only(random_signed(random, random_int(random, 0, 1) ? random_sized(random, -reach, -1)
                                                               : random_beside(random, 1, -1)));
}

static Operands above_one(Random *random) {
    return only(random_int(random, 0, 1) ? random_sized(random, 1, 998)
                                         : random_beside(random, 1, 1));
}

static Operands degrees(Random *random) {
    return only(random_int(random, 0, 1)
                    ? random_signed(random, random_sized(random, -40, 60))
                    : random_beside(random, 90 * random_int(random, -8, 8), random_side(random)));
}

// Some are the 18 digits nearest to a multiple of pi/2.
static Operands radians(Random *random) {
    if (random_int(random, 0, 1)) {
        return only(random_signed(random, random_sized(random, -20, 17)));
    }
    REAL(angle);
    Operands made = {0};
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_d(angle, angle, (double)random_digits(random, random_int(random, 1, 15)) / 2,
               MPFR_RNDN);
    mpfr_snprintf(made.x.text, sizeof made.x.text, "%.*Re", random_int(random, 8, 17), angle);
    return made;
}

static Operands exponent_of_e(Random *random) {
    return random_int(random, 0, 1) ? only(random_spread(random, -2299, 2299)) : below_one(random);
}

static Operands exponent_of_ten(Random *random) {
    return random_int(random, 0, 1) ? only(random_spread(random, -998, 998)) : below_one(random);
}

static Operands gamma_operand(Random *random) {
    switch (random_int(random, 0, 3)) {
    case 0: return only(decimal("%d", random_int(random, 0, 449)));
    case 1: return only(random_beside(random, random_int(random, -99, 20), random_side(random)));
    case 2:
        return only(decimal("%d.%d", random_int(random, -440, 448), random_int(random, 1, 999)));
    default: return only(random_sized(random, -30, 1));
    }
}

// The result may lie anywhere in the range.
static Operands base_and_exponent(Random *random) {
    Operands made = positive(random);
    REAL(decades);
    real_of_text(decades, made.x.text);
    mpfr_log10(decades, decades, MPFR_RNDN);
    const double limit = fmin(998 / fabs(mpfr_get_d(decades, MPFR_RNDN)), 1e20);
    const double exponent = random_real(random, -limit, limit);
    made.y = random_int(random, 0, 1) ? decimal("%.*g", random_int(random, 9, 17), exponent)
                                      : decimal("%.0f", trunc(fmod(exponent, 200)));
    return made;
}

static Operands radicand_and_index(Random *random) {
    return (Operands){positive(random).x, decimal("%d", random_int(random, 2, 99))};
}

const Function functions[] = {
    {"sin", "deg", sine_of_degrees, NULL, 0, 360, degrees, false},
    {"cos", "deg", cosine_of_degrees, NULL, 0, 360, degrees, false},
    {"tan", "deg", tangent_of_degrees, NULL, 0, 360, degrees, false},
    {"sin", "grad", sine_of_grads, NULL, 0, 400, degrees, false},
    {"sin", "rad", mpfr_sin, NULL, -7, 7, radians, false},
    {"cos", "rad", mpfr_cos, NULL, -7, 7, radians, false},
    {"tan", "rad", mpfr_tan, NULL, -7, 7, radians, false},
    {"asin", "deg", arc_sine_in_degrees, NULL, -1, 1, below_one, false},
    {"acos", "deg", arc_cosine_in_degrees, NULL, -1, 1, below_one, false},
    {"atan", "deg", arc_tangent_in_degrees, NULL, -10, 10, any_size, false},
    {"atan", "rad", mpfr_atan, NULL, -10, 10, any_size, false},
    {"sinh", "", mpfr_sinh, NULL, -5, 5, exponent_of_e, false},
    {"cosh", "", mpfr_cosh, NULL, -5, 5, exponent_of_e, false},
    {"tanh", "", mpfr_tanh, NULL, -3, 3, any_size, false},
    {"asinh", "", mpfr_asinh, NULL, -10, 10, any_size, false},
    {"acosh", "", mpfr_acosh, NULL, 1, 10, above_one, false},
    {"atanh", "", mpfr_atanh, NULL, -1, 1, below_one, false},
    {"ln", "", mpfr_log, NULL, 0, 100, positive, false},
    {"log", "", mpfr_log10, NULL, 0, 100, positive, false},
    {"log2", "", mpfr_log2, NULL, 0, 100, positive, false},
    {"exp", "", mpfr_exp, NULL, -10, 10, exponent_of_e, false},
    {"exp10", "", mpfr_exp10, NULL, -9, 9, exponent_of_ten, false},
    {"sqrt", "", mpfr_sqrt, NULL, 0, 100, positive, false},
    {"cbrt", "", mpfr_cbrt, NULL, -1000, 1000, any_size, false},
    {"^", "", NULL, mpfr_pow, 0.1, 100, base_and_exponent, false},
    {"root", "", NULL, root, 0.1, 100, radicand_and_index, false},
    {"!", "", factorial, NULL, 0, 20, gamma_operand, false},
};

const size_t function_count = COUNT(functions);
