// Every key that takes a complex operand, against MPC: the bounds hold, and are tight.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include <mpc.h>

#include "calc/driver/conversions.h"
#include "calc/driver/screen.h"
#include "calc/script/runner.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

enum { BITS = 600 };

typedef int Unary(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding);
typedef int Binary(mpc_ptr result, mpc_srcptr z, mpc_srcptr w, mpc_rnd_t rounding);

static int by_power(mpc_ptr result, mpc_srcptr z, long top, unsigned long bottom) {
    MPFR_DECL_INIT(exponent, BITS);
    mpfr_set_si(exponent, top, MPFR_RNDN);
    mpfr_div_ui(exponent, exponent, bottom, MPFR_RNDN);
    return mpc_pow_fr(result, z, exponent, MPC_RNDNN);
}

static int cube(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    return mpc_pow_ui(result, z, 3, rounding);
}

static int reciprocal(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    return mpc_ui_div(result, 1, z, rounding);
}

// A real operand keeps its real root.
static int cube_root(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    if (!mpfr_zero_p(mpc_imagref(z))) {
        return by_power(result, z, 1, 3);
    }
    mpc_set(result, z, rounding);
    return mpfr_cbrt(mpc_realref(result), mpc_realref(z), MPFR_RNDN);
}

static int binary_log(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    MPFR_DECL_INIT(of_two, BITS);
    mpfr_const_log2(of_two, MPFR_RNDN);
    mpc_log(result, z, rounding);
    return mpc_div_fr(result, result, of_two, rounding);
}

static int power_of_ten(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    mpc_set_ui(result, 10, rounding);
    return mpc_pow(result, result, z, rounding);
}

static int size_of(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    mpc_set_ui(result, 0, rounding);
    return mpc_abs(mpc_realref(result), z, MPFR_RNDN);
}

static int angle_of(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    mpc_set_ui(result, 0, rounding);
    return mpc_arg(mpc_realref(result), z, MPFR_RNDN);
}

static int whole_power(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    (void)rounding;
    return by_power(result, z, -11, 1);
}

typedef struct {
    const char *before, *after; // the operand
    Unary *unary;
    Binary *binary;
    bool is_periodic; // so its operands stay small
} Function;

static const Function functions[] = {
    {"", "+", .binary = mpc_add},
    {"", "-", .binary = mpc_sub},
    {"", "*", .binary = mpc_mul},
    {"", "/", .binary = mpc_div},
    {"", "^", .binary = mpc_pow, .is_periodic = true},
    {"", "^-11", .unary = whole_power, .is_periodic = true},
    {"-", "", .unary = mpc_neg},
    {"conj", "", .unary = mpc_conj},
    {"abs", "", .unary = size_of},
    {"arg", "", .unary = angle_of},
    {"sq", "", .unary = mpc_sqr},
    {"cube", "", .unary = cube},
    {"inv", "", .unary = reciprocal},
    {"sqrt", "", .unary = mpc_sqrt},
    {"cbrt", "", .unary = cube_root},
    {"ln", "", .unary = mpc_log},
    {"log", "", .unary = mpc_log10},
    {"log2", "", .unary = binary_log},
    {"exp", "", .unary = mpc_exp, .is_periodic = true},
    {"exp10", "", .unary = power_of_ten, .is_periodic = true},
    {"sin", "", .unary = mpc_sin, .is_periodic = true},
    {"cos", "", .unary = mpc_cos, .is_periodic = true},
    {"tan", "", .unary = mpc_tan, .is_periodic = true},
    {"sinh", "", .unary = mpc_sinh, .is_periodic = true},
    {"cosh", "", .unary = mpc_cosh, .is_periodic = true},
    {"tanh", "", .unary = mpc_tanh, .is_periodic = true},
    {"asin", "", .unary = mpc_asin},
    {"acos", "", .unary = mpc_acos},
    {"atan", "", .unary = mpc_atan},
    {"asinh", "", .unary = mpc_asinh},
    {"acosh", "", .unary = mpc_acosh},
    {"atanh", "", .unary = mpc_atanh},
};

typedef struct {
    char real[32], imaginary[32];
    char text[80];
} Operand;

// As often on an axis, a cut or a branch point, or a hair from one, as anywhere else.
static void choose_part(Random *random, bool stays_small, char text[32]) {
    const int sign = random_between(random, 0, 1) ? '-' : '+';
    const int near = (int)random_between(random, 3, 15);
    switch (random_between(random, 0, stays_small ? 5 : 6)) {
    case 0: snprintf(text, 32, "+0"); break;
    case 1: snprintf(text, 32, "%c1", sign); break;
    case 2:
        snprintf(text, 32, "%c%.*f", sign, near,
                 1 + (random_between(random, 0, 1) ? 3 : -3) * pow(10, -near));
        break;
    case 3: snprintf(text, 32, "%c%.3fe-%d", sign, random_real(random, 1, 9), 4 * near); break;
    case 6: snprintf(text, 32, "%c%.3fe%d", sign, random_real(random, 1, 9), 20 * near); break;
    default: snprintf(text, 32, "%c%.5f", sign, random_real(random, 0.01, 6));
    }
}

static Operand choose_operand(Random *random, bool stays_small, mpc_t value) {
    Operand operand;
    choose_part(random, stays_small, operand.real);
    choose_part(random, stays_small, operand.imaginary);
    snprintf(operand.text, sizeof operand.text, "(%s%si)", operand.real, operand.imaginary);
    mpfr_set_str(mpc_realref(value), operand.real, 10, MPFR_RNDN);
    mpfr_set_str(mpc_imagref(value), operand.imaginary, 10, MPFR_RNDN);
    return operand;
}

// Returns the bound as a share of the true part, or of `floor` if that is larger.
static double judge_part(const Calculator *calculator, const char *line, Number part,
                         mpfr_srcptr truth, mpfr_srcptr floor) {
    MPFR_DECL_INIT(distance, BITS);
    MPFR_DECL_INIT(bound, BITS);
    MPFR_DECL_INIT(scale, BITS);
    mpfr_set_str(distance, number_text(calculator, part).text, 10, MPFR_RNDN);
    mpfr_set_str(bound, number_bound_text(calculator, part).text, 10, MPFR_RNDN);
    mpfr_sub(distance, distance, truth, MPFR_RNDN);
    mpfr_abs(scale, truth, MPFR_RNDN);
    mpfr_max(scale, scale, floor, MPFR_RNDN);
    mpfr_abs(distance, distance, MPFR_RNDN);
    mpfr_sub(distance, distance, bound, MPFR_RNDN);
    mpfr_div(distance, distance, scale, MPFR_RNDN);
    if (mpfr_cmp_d(distance, 1e-150) > 0) { // MPC's own operands are rounded decimals
        fail_msg("%s: %s within %s is not %.20g", line, number_text(calculator, part).text,
                 number_bound_text(calculator, part).text, mpfr_get_d(truth, MPFR_RNDN));
    }
    mpfr_div(bound, bound, scale, MPFR_RNDN);
    return mpfr_zero_p(scale) ? 0 : mpfr_get_d(bound, MPFR_RNDN);
}

// Returns whether both parts have 13 digits, each of its own size. Every part must be good to 13
// digits of the whole.
static bool judge(const Calculator *calculator, const char *line, const mpc_t truth) {
    MPFR_DECL_INIT(size, BITS);
    MPFR_DECL_INIT(nothing, BITS);
    mpc_abs(size, truth, MPFR_RNDN);
    mpfr_set_zero(nothing, 1);
    const Complex value = calculator_value(calculator);
    const Number parts[] = {value.real, value.imaginary};
    mpfr_srcptr true_parts[] = {mpc_realref(truth), mpc_imagref(truth)};
    bool is_tight = true;
    for (int i = 0; i < 2; i++) {
        if (judge_part(calculator, line, parts[i], true_parts[i], size) > 1e-13) {
            fail_msg("%s has the wide bound %s", line,
                     number_bound_text(calculator, parts[i]).text);
        }
        is_tight &= judge_part(calculator, line, parts[i], true_parts[i],
                               mpfr_zero_p(true_parts[i]) ? size : nothing) < 1e-13;
    }
    return is_tight;
}

// Where a real power of a negative number, or 0^0, keeps its real answer.
static bool has_real_convention(const Function *function, const mpc_t z, const mpc_t w) {
    return function->binary == mpc_pow && mpfr_zero_p(mpc_imagref(z)) &&
           mpfr_zero_p(mpc_imagref(w)) && mpfr_sgn(mpc_realref(z)) <= 0;
}

static void try_function(Calculator *calculator, const Function *function, long trials) {
    Random random = random_stream((uint64_t)(function - functions));
    mpc_t z;
    mpc_t w;
    mpc_t truth;
    mpc_init2(z, BITS);
    mpc_init2(w, BITS);
    mpc_init2(truth, BITS);
    long loose = 0;
    for (long trial = 0; trial < trials; trial++) {
        const Operand left = choose_operand(&random, function->is_periodic, z);
        const Operand right = choose_operand(&random, function->is_periodic, w);
        char line[200];
        snprintf(line, sizeof line, "%s%s%s%s", function->before, left.text, function->after,
                 function->binary ? right.text : "");
        if (function->binary) {
            function->binary(truth, z, w, MPC_RNDNN);
        } else {
            function->unary(truth, z, MPC_RNDNN);
        }
        Diagnostic remark;
        const LineOutcome outcome =
            script_run(calculator, text_of(line), SCRIPT_CALCULATION, &remark);
        const bool is_finite =
            mpfr_number_p(mpc_realref(truth)) && mpfr_number_p(mpc_imagref(truth));
        if (has_real_convention(function, z, w)) {
            continue;
        }
        if (outcome != (is_finite ? LINE_DONE : LINE_ERROR)) {
            fail_msg("%s shows %s: %s", line, calculator_display(calculator).text, remark.cause);
        }
        loose += is_finite && !judge(calculator, line, truth);
    }
    if (loose > 1 + trials / 10) {
        fail_msg("%s%s loses a part's digits %ld times in %ld", function->before, function->after,
                 loose, trials);
    }
    mpc_clear(z);
    mpc_clear(w);
    mpc_clear(truth);
}

static void try_all(const RomSet *roms, long trials) {
    Calculator *calculator = power_on(roms);
    type(calculator, "complex rad");
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        try_function(calculator, &functions[i], trials);
    }
}

TEST(every_function_keeps_its_bounds) {
    try_all(NULL, random_trials(100));
}

TEST(every_function_keeps_its_bounds_with_commodores_images) {
    try_all(commodore_roms(), random_trials(30));
}

TEST(the_keypad_carries_both_parts) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "( 1 + i ) * ( 1 + i ) + * 3 =");
    assert_display(calculator, "6i");
    type(calculator, "* i = = m+ m+ sto 4 ac mr - rcl 4 + 10 % =");
    assert_display(calculator, "-6.6i");
    assert_string_equal(calculator_expression(calculator).text, "(0-12i)-(0-6i)+10%=");
    type(calculator, "ac 2 sqrt + i * if( 1 ; ans / 6.6 ; 0 ) =");
    assert_display(calculator, "2.41421356");
}

TEST(the_longest_value_has_a_row_for_each_part) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "long 1.23456789012345 ee 100 neg * ( 1 - i ) =");
    const ScreenText screen = screen_text(calculator);
    assert_non_null(strstr(screen.text, " 1.23456789012345E-100\n"));
    assert_non_null(strstr(screen.text, " -1.23456789012345E-100i\n"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_function_keeps_its_bounds),
        cmocka_unit_test(every_function_keeps_its_bounds_with_commodores_images),
        cmocka_unit_test(the_keypad_carries_both_parts),
        cmocka_unit_test(the_longest_value_has_a_row_for_each_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
