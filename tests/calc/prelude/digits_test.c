// Holds every function of the prelude to the contract of bounds, and to its cycles. Prints what it
// measured.
#include <math.h>
#include <string.h>

#include "calc/script/prelude/prelude.h"
#include "calc/script/runner.h"
#include "tests/calc/digits/balls.h"
#include "tests/calc/prelude/subjects.h"

enum { MOST_CYCLES = 50000000 }; // on the built-in images; Commodore's get twice as many

static const Subject *const families[] = {mathematics, distributions, money, NULL};

static Calculator calculator;

typedef struct {
    double widest, mean_cycles, most_cycles;
} Measured;

// The truth is too small for the range, and only then may there be a warning.
static bool underflows(const mpfr_t truth) {
    return !mpfr_zero_p(truth) && mpfr_get_exp(truth) < -3300;
}

static void try_call(const Subject *subject, Operands *operands, Measured *measured) {
    char line[sizeof operands->text + sizeof(Name)];
    snprintf(line, sizeof line, "%s(%s)", subject->name, operands->text);
    REAL(truth);
    if (subject->unary != NULL) {
        subject->unary(truth, operands->values[0], MPFR_RNDN);
    } else {
        subject->truth(truth, operands);
    }

    Diagnostic remark;
    const uint64_t before = calculator_cycles(&calculator);
    const LineOutcome outcome = script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &remark);
    const double cycles = (double)(calculator_cycles(&calculator) - before);
    if (outcome != LINE_DONE || (remark.cause[0] != '\0' && !underflows(truth))) {
        fail_msg("%s: %s", line, remark.cause);
    }

    REAL(distance);
    REAL(radius);
    const Number result = calculator_value(&calculator).real;
    real_of_number(distance, result);
    mpfr_sub(distance, distance, truth, MPFR_RNDN);
    radius_of(radius, result);
    mpfr_div(distance, distance, truth, MPFR_RNDN);
    mpfr_div(radius, radius, truth, MPFR_RNDN);
    const bool is_zero = mpfr_zero_p(truth);
    const double off = is_zero ? result.high.bytes[0] : fabs(mpfr_get_d(distance, MPFR_RNDZ));
    const double bound = is_zero ? 0 : fabs(mpfr_get_d(radius, MPFR_RNDA));
    if (!(off <= bound + 1e-36) || (bound > subject->widest && !underflows(truth)) ||
        cycles > MOST_CYCLES * (calculator.has_other_roms ? 2 : 1)) {
        fail_msg("%s: off by %.2G with the bound %.2G, in %.0f cycles", line, off, bound, cycles);
    }
    measured->widest = fmax(measured->widest, underflows(truth) ? 0 : bound);
    measured->most_cycles = fmax(measured->most_cycles, cycles);
    measured->mean_cycles += cycles;
}

static void try_family(const Subject *family, const RomSet *roms) {
    Problem problem;
    Diagnostic remark;
    assert_true(calculator_start(&calculator, roms, &problem));
    script_run(&calculator, text_of("rad"), SCRIPT_CALCULATION, &remark);
    for (const Subject *subject = family; subject->name != NULL; subject++) {
        Random random = random_stream((uint64_t)(subject - family));
        const long trials = random_trials(subject->trials);
        Measured measured = {0};
        for (long trial = 0; trial < trials; trial++) {
            Operands operands;
            operands_start(&operands);
            subject->draw(&operands, &random);
            try_call(subject, &operands, &measured);
            operands_free(&operands);
        }
        print_message("# | `%s` | %.0E | %.1f | %.1f |\n", subject->name, measured.widest,
                      measured.mean_cycles / 1e6 / (double)trials, measured.most_cycles / 1e6);
    }
}

TEST(mathematics_keeps_the_contract) {
    try_family(mathematics, NULL);
}

TEST(distributions_keep_the_contract) {
    try_family(distributions, NULL);
}

TEST(money_keeps_the_contract) {
    try_family(money, NULL);
}

TEST(all_keep_it_with_commodores_images) {
    for (size_t i = 0; families[i] != NULL; i++) {
        try_family(families[i], commodore_roms());
    }
}

static bool is_subject(Text name) {
    for (size_t i = 0; families[i] != NULL; i++) {
        for (const Subject *subject = families[i]; subject->name != NULL; subject++) {
            if (text_is(name, subject->name)) {
                return true;
            }
        }
    }
    return false;
}

TEST(every_function_is_tested_here) {
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        if (row->help[0] != '\0' && prelude_is_function(row) &&
            !is_subject(prelude_head(row, NULL).name)) {
            fail_msg("no test for %s", row->definition);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mathematics_keeps_the_contract),
        cmocka_unit_test(distributions_keep_the_contract),
        cmocka_unit_test(money_keeps_the_contract),
        cmocka_unit_test(all_keep_it_with_commodores_images),
        cmocka_unit_test(every_function_is_tested_here),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
