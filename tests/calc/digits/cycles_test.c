// The keys whose time depends on their operands, on their slowest ones. accuracy_test.c checks the
// time of the other functions as it measures them.
#include <math.h>

#include "tests/calc/digits/answers.h"
#include "tests/calc/digits/numbers.h"
#include "tests/support/test.h"

// The ROM's conversions take up to 30,000 cycles for a number all but midway between two floats, or
// between two displays. docs/accuracy.md lists that among the limits.
static bool is_near_tie(double number) {
    double digits = fabs(number) / pow(10, floor(log10(fabs(number))) - 8);
    return stored(number * (1 - 0x1p-38)) != stored(number * (1 + 0x1p-38)) ||
           fabs(digits - floor(digits) - 0.5) < 0x1p-8;
}

// Nine digits, in a decade within 10^spread of the given one, and not near a tie.
static double near_decade(Random *random, int decade, int spread) {
    int exponent = decade - 8 + (int)random_between(random, -spread, spread);
    for (;;) {
        double number = decimal(random_sign(random) * random_digits(random, 9), exponent);
        if (!is_near_tie(number)) {
            return number;
        }
    }
}

static Answer slower(Answer one, Answer other) {
    return one.cycles > other.cycles || is_near_tie(other.value) ? one : other;
}

static void report(Answer slowest, long most_cycles) {
    print_message("# %s takes %ld cycles\n", slowest.question, slowest.cycles);
    assert_prompt(slowest, most_cycles);
}

TEST(remainders_of_the_largest_by_the_smallest) {
    Random random = random_stream(1);
    start(NULL, "");
    Answer slowest = {0};
    for (long trial = random_trials(300); trial > 0; trial--) {
        double dividend = near_decade(&random, 36, 1);
        slowest = slower(slowest, operation(dividend, "mod", near_decade(&random, -37, 1)));
        slowest = slower(slowest, operation(0x1p126, "mod", near_decade(&random, -37, 1)));
        slowest = slower(slowest, operation(near_decade(&random, 0, 37), "mod", dividend));
    }
    report(slowest, FUNCTION_KEY_CYCLES);
}

TEST(differences_and_rounding_at_any_magnitude) {
    Random random = random_stream(2);
    start(NULL, "");
    Answer slowest = {0};
    for (long trial = random_trials(300); trial > 0; trial--) {
        double x = near_decade(&random, 0, 37);
        slowest = slower(slowest, operation(x, "-", x * random_real(&random, 0.99, 1)));
        slowest = slower(slowest, function(x, "frac"));
        slowest = slower(slowest, function(x, "round"));
    }
    report(slowest, FUNCTION_KEY_CYCLES);
}

// These try a decimal's digits first, and then need the ROM's POWER after all.
TEST(whole_powers_of_decimals) {
    Random random = random_stream(3);
    start(NULL, "");
    Answer slowest = {0};
    for (long trial = random_trials(300); trial > 0; trial--) {
        double base = decimal(random_digits(&random, 1 + (int)(trial % 5)), -(int)(trial % 7));
        double count = (double)random_between(&random, -63, 63);
        slowest = slower(slowest, operation(base, "^", count));
        slowest = slower(slowest, operation(base, "root", 1 / fmax(1, count)));
    }
    report(slowest, FUNCTION_KEY_CYCLES);
}

// These look for an exact root first, and mostly in vain.
TEST(simple_fractional_powers_of_whole_numbers) {
    Random random = random_stream(4);
    start(NULL, "");
    Answer slowest = {0};
    for (long trial = random_trials(300); trial > 0; trial--) {
        double base = floor(random_size(&random, 2, 0x1p32));
        double index = (double)random_between(&random, 3, 12);
        double count = (double)random_between(&random, -40, 40);
        slowest = slower(slowest, operation(base, "^", count / index));
    }
    report(slowest, FUNCTION_KEY_CYCLES);
}

TEST(counting_takes_no_longer_for_huge_operands) {
    start(NULL, "");
    report(function(1e30, "!"), FUNCTION_KEY_CYCLES);
    report(operation(1e9, "ncr", 5e8), FUNCTION_KEY_CYCLES);
    report(operation(4e9, "ncr", 3999999999), FUNCTION_KEY_CYCLES);
    report(operation(1e38, "npr", 127), FUNCTION_KEY_CYCLES);
    report(function(33, "!"), 2L * FUNCTION_KEY_CYCLES);
    report(operation(130, "ncr", 65), 6L * FUNCTION_KEY_CYCLES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(remainders_of_the_largest_by_the_smallest),
        cmocka_unit_test(differences_and_rounding_at_any_magnitude),
        cmocka_unit_test(whole_powers_of_decimals),
        cmocka_unit_test(simple_fractional_powers_of_whole_numbers),
        cmocka_unit_test(counting_takes_no_longer_for_huge_operands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
