#include "tests/calc/digits/operations.h"

// These define a true function by an expression in its result r, and its operands x and y.
#define OF_ONE(name, ...)                                                                          \
    static int name(mpfr_ptr r, mpfr_srcptr x, mpfr_rnd_t n) {                                     \
        return __VA_ARGS__;                                                                        \
    }
#define OF_TWO(name, ...)                                                                          \
    static int name(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t n) {                      \
        return __VA_ARGS__;                                                                        \
    }

OF_ONE(cube, mpfr_pow_ui(r, x, 3, n))
OF_ONE(reciprocal, mpfr_ui_div(r, 1, x, n))
OF_ONE(percent, mpfr_div_ui(r, x, 100, n))
OF_ONE(size_of, mpfr_setsign(r, x, 0, n))
OF_ONE(sign_of, mpfr_set_si(r, mpfr_sgn(x), n))
OF_ONE(in_radians, mpfr_const_pi(r, n), mpfr_mul(r, r, x, n), mpfr_div_ui(r, r, 180, n))
OF_TWO(whole_quotient, mpfr_div(r, x, y, n), mpfr_floor(r, r))
OF_TWO(modulo, whole_quotient(r, x, y, n), mpfr_fms(r, r, y, x, n), mpfr_neg(r, r, n))
OF_TWO(in_degrees, mpfr_atan2u(r, x, y, 360, n))
OF_TWO(mean, mpfr_add(r, x, y, n), mpfr_div_ui(r, r, 2, n))
OF_TWO(half_distance, mpfr_sub(r, x, y, n), size_of(r, r, n), mpfr_div_ui(r, r, 2, n))

static int to_places(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr places, mpfr_rnd_t n) {
    REAL(scale);
    mpfr_exp10(scale, places, n);
    mpfr_mul(r, x, scale, n);
    mpfr_round(r, r);
    if (!mpfr_integer_p(places)) {
        mpfr_set_nan(r);
    }
    return mpfr_div(r, r, scale, n);
}

int log_to_base(mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr base, mpfr_rnd_t n) {
    REAL(divisor);
    mpfr_log(divisor, base, n);
    mpfr_log(r, x, n);
    if (!mpfr_number_p(divisor)) {
        mpfr_set_nan(r);
    }
    return mpfr_div(r, r, divisor, n);
}

static Decimal any_size(Random *random) {
    const int reach = random_int(random, 0, 3) ? 12 : 600;
    return random_signed(random, random_sized(random, -reach, reach));
}

// A third are close to each other, or to each other's opposite.
static Operands any_two(Random *random) {
    if (random_int(random, 0, 2)) {
        return (Operands){any_size(random), any_size(random)};
    }
    const int centre = random_int(random, 1, 99);
    return (Operands){random_signed(random, random_beside(random, centre, 1)),
                      random_signed(random, random_beside(random, centre, -1))};
}

static Operands near_steps(Random *random) {
    const int whole = random_int(random, -99, 99);
    Operands made = {.y = decimal("%d", random_int(random, 1, 9))};
    switch (random_int(random, 0, 3)) {
    case 0: made.x = random_beside(random, whole, random_int(random, 0, 1) ? 1 : -1); break;
    case 1: made.x = decimal("%d.5", whole); break;
    default: made.x = random_signed(random, random_sized(random, -4, 20));
    }
    return made;
}

static Operands positive_two(Random *random) {
    Operands made = {random_sized(random, -30, 30), random_sized(random, -30, 30)};
    *(random_int(random, 0, 1) ? &made.x : &made.y) =
        random_beside(random, 1, random_int(random, 0, 1) ? 1 : -1);
    return made;
}

// The base may be negative, and the power beyond the range.
static Operands whole_exponent(Random *random) {
    const int most = random_int(random, 0, 2) ? 9 : 300;
    return (Operands){random_signed(random, random_sized(random, -3, 3)),
                      decimal("%d", random_int(random, -most, most))};
}

const Function operations[] = {
    {"+", "", NULL, mpfr_add, -9, 9, any_two, false},
    {"-", "", NULL, mpfr_sub, -9, 9, any_two, false},
    {"*", "", NULL, mpfr_mul, -9, 9, any_two, false},
    {"/", "", NULL, mpfr_div, -9, 9, any_two, false},
    {"of", "", NULL, mpfr_mul, -9, 9, any_two, false},
    {"sum(", "", NULL, mpfr_add, -9, 9, any_two, false},
    {"mean(", "", NULL, mean, -9, 9, any_two, false},
    {"sdevp(", "", NULL, half_distance, -9, 9, any_two, false},
    {"min(", "", NULL, mpfr_min, -9, 9, any_two, false},
    {"max(", "", NULL, mpfr_max, -9, 9, any_two, false},
    {"hypot(", "", NULL, mpfr_hypot, -9, 9, any_two, false},
    {"atan2(", "deg", NULL, in_degrees, -9, 9, any_two, false},
    {"log(", "", NULL, log_to_base, 0, 99, positive_two, false},
    {"pow(", "", NULL, mpfr_pow, 0, 9, whole_exponent, false},
    {"sq", "", mpfr_sqr, NULL, -9, 9, any_two, false},
    {"cube", "", cube, NULL, -9, 9, any_two, false},
    {"inv", "", reciprocal, NULL, -9, 9, any_two, false},
    {"%", "", percent, NULL, -9, 9, any_two, false},
    {"neg", "", mpfr_neg, NULL, -9, 9, any_two, false},
    {"abs", "", size_of, NULL, -9, 9, any_two, false},
    {"arcdeg", "rad", in_radians, NULL, -360, 360, any_two, false},
    {"sgn", "", sign_of, NULL, -9, 9, any_two, true},
    {"floor", "", mpfr_rint_floor, NULL, -9, 9, near_steps, true},
    {"ceil", "", mpfr_rint_ceil, NULL, -9, 9, near_steps, true},
    {"round", "", mpfr_rint_round, NULL, -9, 9, near_steps, true},
    {"frac", "", mpfr_frac, NULL, -9, 9, near_steps, true},
    {"round(", "", NULL, to_places, -9, 9, near_steps, true},
    {"mod", "", NULL, modulo, -99, 99, near_steps, true},
    {"div", "", NULL, whole_quotient, -99, 99, near_steps, true},
};

const size_t operation_count = COUNT(operations);
