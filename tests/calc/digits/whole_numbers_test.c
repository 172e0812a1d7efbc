// Rounding, remainders and counting, against whole-number arithmetic.
#include <math.h>
#include <stdlib.h>

#include "tests/calc/digits/answers.h"
#include "tests/calc/digits/numbers.h"
#include "tests/support/test.h"

static int64_t floored_remainder(int64_t dividend, int64_t divisor) {
    return (dividend % divisor + divisor) % divisor;
}

// A number with a fraction that shows as the decimal, but may be a last bit from its float.
static double blurred(Random *random, double number) {
    double other = stored(stored(number) * (1 + random_sign(random) * 0x1.1p-32));
    return fabs(other - number) < fabs(number) * 4.9e-10 && other != floor(other) ? other : number;
}

TEST(rounding_acts_on_the_digits_shown) {
    Random random = random_stream(1);
    start(NULL, "");
    for (long trial = random_trials(400); trial > 0; trial--) {
        int places = (int)random_between(&random, 0, 11);
        int64_t unit = ten_to(places);
        int64_t digits = random_digits(&random, (int)random_between(&random, 1, 9));
        if (random_between(&random, 0, 2) == 0 && places > 0 && places < 9) {
            digits += unit / 2 * random_between(&random, 0, 1) - digits % unit;
        }
        int sign = random_sign(&random);
        int64_t nearest = sign * ((2 * digits + unit) / (2 * unit));
        digits *= sign;
        int64_t below = (digits - floored_remainder(digits, unit)) / unit;

        double x = blurred(&random, decimal(digits, -places));
        assert_exact(function(x, "floor"), (double)below);
        assert_exact(function(x, "ceil"), (double)(below + (digits % unit != 0)));
        assert_exact(function(x, "round"), (double)nearest);
        assert_shows(function(x, "frac"), decimal(digits % unit, -places));
    }
}

TEST(rounding_keeps_every_digit_of_a_whole_number) {
    Random random = random_stream(2);
    start(NULL, "");
    for (long trial = random_trials(100); trial > 0; trial--) {
        double x = random_sign(&random) * floor(random_size(&random, 1e8, trial % 2 ? 1e10 : 1e38));
        assert_exact(function(x, "floor"), x);
        assert_exact(function(x, "ceil"), x);
        assert_exact(function(x, "round"), x);
        assert_exact(function(x, "frac"), 0);
    }
}

// From 2^32 up, a float whose last 16 bits are zero stands for itself.
static bool stands_for_decimal(double number) {
    Float value = float_nearest(number);
    return fabs(number) < 0x1p32 || value.bytes[3] != 0 || value.bytes[4] != 0;
}

TEST(remainders_of_decimals_are_exact_for_any_quotient) {
    Random random = random_stream(3);
    start(NULL, "");
    for (long trial = random_trials(600); trial > 0; trial--) {
        int64_t left = random_sign(&random) * random_digits(&random, 1 + (int)(trial % 9));
        int64_t right = random_sign(&random) * random_digits(&random, 1 + (int)(trial / 9 % 9));
        int exponent = (int)random_between(&random, -38, 29);
        int gap = (int)random_between(&random, 0, trial % 2 ? 29 - exponent : exponent < 26);
        double dividend = decimal(left, exponent + gap);
        double divisor = decimal(right, exponent);
        for (left %= right; gap > 0; gap--) {
            left = left * 10 % right;
        }
        if (stands_for_decimal(dividend) && stands_for_decimal(divisor)) {
            assert_shows(operation(dividend, "mod", divisor),
                         decimal(floored_remainder(left, right), exponent));
        }
    }
}

TEST(a_divisor_may_have_fewer_places_than_the_dividend) {
    Random random = random_stream(4);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        int gap = (int)random_between(&random, 1, 8);
        int exponent = (int)random_between(&random, -12, 0);
        int64_t left = random_sign(&random) * random_digits(&random, 1 + (int)(trial % 9));
        int64_t right = random_sign(&random) * random_between(&random, 1, ten_to(9 - gap) - 1);
        right *= ten_to(gap);
        assert_shows(operation(blurred(&random, decimal(left, exponent)), "mod",
                               blurred(&random, decimal(right, exponent))),
                     decimal(floored_remainder(left, right), exponent));
    }
}

TEST(remainders_of_whole_numbers_use_all_32_bits) {
    Random random = random_stream(5);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        int64_t left = random_sign(&random) * random_between(&random, 0, UINT32_MAX);
        int64_t right = random_sign(&random) * (int64_t)random_size(&random, 1, UINT32_MAX);
        assert_exact(operation((double)left, "mod", (double)right),
                     (double)floored_remainder(left, right));

        double round_in_binary = ldexp((double)random_between(&random, 1, UINT16_MAX),
                                       (int)random_between(&random, 0, 110));
        double divisor = ldexp((double)random_between(&random, 1, UINT16_MAX),
                               (int)random_between(&random, 0, 60));
        assert_exact(operation(round_in_binary, "mod", divisor), fmod(round_in_binary, divisor));
    }
}

// Exact below 2^32, an error past the largest float, and at most one off between.
static void assert_count(Answer answer, double expected) {
    if (expected < 0x1p32) {
        assert_exact(answer, round(expected));
    } else if (expected > LARGEST_FLOAT) {
        assert_error(answer, "?OVERFLOW");
    } else if (digits_off(answer, expected) > 1) {
        fail_msg("%s shows %s, not %.9G", answer.question, answer.display.text, expected);
    }
}

TEST(every_factorial_shows_its_nearest_digits) {
    start(NULL, "");
    double factorial = 1;
    for (int n = 0; n <= 34; n++) {
        Answer answer = function(n, "!");
        assert_count(answer, factorial);
        assert_true(n == 34 || digits_off(answer, factorial) == 0);
        factorial *= n + 1;
    }
}

TEST(combinations_and_permutations_count_truly) {
    Random random = random_stream(6);
    start(NULL, "");
    for (long trial = random_trials(150); trial > 0; trial--) {
        double n = stored(floor(random_size(&random, 10, trial % 4 ? 140 : 1e13)));
        int chosen = (int)fmin(n, floor(random_size(&random, 1, n < 140 ? n : 8)));
        double ways = 1;
        double orders = 1;
        for (int done = 0; done < chosen; done++) {
            ways = ways * (n - done) / (done + 1);
            orders *= n - done;
        }
        assert_count(operation(n, "ncr", chosen), ways);
        assert_count(operation(n, "npr", chosen), orders);
        if (n < 0x1p32) {
            assert_count(operation(n, "ncr", n - chosen), ways);
        }
    }
}

// The largest results below 2^32 have the least room for error.
TEST(combinations_are_exact_up_to_2_to_the_32) {
    start(NULL, "");
    for (int chosen = 2; chosen <= 17; chosen++) {
        int64_t n = chosen;
        int64_t ways = 1;
        while (ways * (n + 1) / (n + 1 - chosen) <= UINT32_MAX) {
            n++;
            ways = ways * n / (n - chosen);
        }
        assert_exact(operation((double)n, "ncr", chosen), (double)ways);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounding_acts_on_the_digits_shown),
        cmocka_unit_test(rounding_keeps_every_digit_of_a_whole_number),
        cmocka_unit_test(remainders_of_decimals_are_exact_for_any_quotient),
        cmocka_unit_test(a_divisor_may_have_fewer_places_than_the_dividend),
        cmocka_unit_test(remainders_of_whole_numbers_use_all_32_bits),
        cmocka_unit_test(every_factorial_shows_its_nearest_digits),
        cmocka_unit_test(combinations_and_permutations_count_truly),
        cmocka_unit_test(combinations_are_exact_up_to_2_to_the_32),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
