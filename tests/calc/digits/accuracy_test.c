// Measures each function against libm, checks the promises, and prints the table for the manual.
#include <math.h>
#include <stdio.h>

#include "tests/calc/digits/answers.h"
#include "tests/calc/digits/functions.h"
#include "tests/calc/digits/numbers.h"
#include "tests/support/commodore.h"
#include "tests/support/test.h"

typedef struct {
    long trials, nearest;
    double most_off;   // in the ninth digit
    double most_error; // relative, of the float behind the display
    Answer worst, slowest;
} Tally;

static Operands everyday(const Function *f, Random *random) {
    double y = random_between(random, 0, 1) ? random_real(random, 1, 5)
                                            : (double)random_between(random, 2, 7);
    return (Operands){random_real(random, f->low, f->high), random_sign(random) * y};
}

static void try_on(const Function *f, Operands operands, Tally *tally) {
    double x = stored(operands.x);
    double y = stored(operands.y);
    double truth = f->of_one ? f->of_one(x) : f->of_two(x, y);
    Answer answer = f->of_one ? function(x, f->key) : operation(x, f->key, y);

    bool is_in_range = fabs(truth) <= LARGEST_FLOAT;
    double off = is_in_range ? digits_off(answer, truth) : isnan(answer.shown) ? 0 : INFINITY;
    tally->trials++;
    tally->nearest += off == 0;
    if (off > tally->most_off) {
        tally->most_off = off;
        tally->worst = answer;
    }
    if (is_in_range && fabs(truth) >= SMALLEST_FLOAT) {
        tally->most_error = fmax(tally->most_error, fabs(answer.value / truth - 1));
    }
    if (answer.cycles > tally->slowest.cycles) {
        tally->slowest = answer;
    }
}

static Tally measure(const RomSet *roms, size_t index, bool is_hard, long trials) {
    const Function *f = &functions[index];
    Random random = random_stream(2 * index + is_hard);
    Tally tally = {0};
    start(roms, f->unit);
    while (tally.trials < trials) {
        try_on(f, is_hard ? f->hard(&random) : everyday(f, &random), &tally);
    }
    return tally;
}

static double percent_nearest(const Tally *tally) {
    return 100.0 * (double)tally->nearest / (double)tally->trials;
}

static void assert_within_limits(const Tally *tally) {
    if (tally->most_off > 1) {
        fail_msg("%s shows %s, %g off", tally->worst.question, tally->worst.display.text,
                 tally->most_off);
    }
    assert_prompt(tally->slowest, FUNCTION_KEY_CYCLES);
}

// The state points to the function's index in the table.
static void keeps_its_promises(void **state) {
    size_t index = *(size_t *)*state;
    const Function *f = &functions[index];
    Tally usual = measure(NULL, index, false, random_trials(1000));
    Tally hard = measure(NULL, index, true, random_trials(500));
    print_message("# | `%s` %s | %g to %g | %.1f%% | %.1E | %ld |\n", f->key, f->unit, f->low,
                  f->high, percent_nearest(&usual), fmax(usual.most_error, hard.most_error),
                  (long)fmax((double)usual.slowest.cycles, (double)hard.slowest.cycles));
    assert_within_limits(&usual);
    assert_within_limits(&hard);
    assert_true(percent_nearest(&usual) >= 90);
}

// Their errors are their own, but no function may go far astray on them.
TEST(every_function_works_on_commodores_images) {
    const RomSet *roms = commodore_roms();
    for (size_t i = 0; i < FUNCTION_COUNT; i++) {
        Tally usual = measure(roms, i, false, random_trials(100));
        print_message("# | `%s` %s | %.1f%% | %.1E |\n", functions[i].key, functions[i].unit,
                      percent_nearest(&usual), usual.most_error);
        assert_true(isfinite(usual.most_off));
        assert_true(usual.most_error < 1e-4);
    }
}

int main(void) {
    size_t indexes[FUNCTION_COUNT];
    char names[FUNCTION_COUNT][16];
    struct CMUnitTest tests[FUNCTION_COUNT + 1];
    for (size_t i = 0; i < FUNCTION_COUNT; i++) {
        indexes[i] = i;
        snprintf(names[i], sizeof names[i], "%s %s", functions[i].key, functions[i].unit);
        tests[i] = (struct CMUnitTest){
            .name = names[i], .test_func = keeps_its_promises, .initial_state = &indexes[i]};
    }
    tests[FUNCTION_COUNT] =
        (struct CMUnitTest)cmocka_unit_test(every_function_works_on_commodores_images);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
