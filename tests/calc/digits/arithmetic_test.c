// Sums, products and quotients of decimals, against whole-number arithmetic.
#include <math.h>
#include <stdlib.h>

#include "tests/calc/digits/answers.h"
#include "tests/calc/digits/numbers.h"
#include "tests/support/test.h"

// (left + right) * 10^exponent, where each of the three has nine digits at most.
typedef struct {
    int64_t left, right;
    int exponent;
} Sum;

static int64_t random_term(Random *random, int places) {
    int count = random_between(random, 0, 1) ? 9 : (int)random_between(random, 1, 9);
    count = count < places ? count : places;
    return random_sign(random) * random_digits(random, count) * ten_to(places - count);
}

// Draws the result as often as the second operand, so that any number of digits may cancel.
static Sum random_sum(Random *random, int lowest_exponent, int highest_exponent) {
    for (;;) {
        Sum sum = {.exponent = (int)random_between(random, lowest_exponent, highest_exponent)};
        sum.left = random_term(random, (int)random_between(random, 9, 10));
        sum.right = random_term(random, (int)random_between(random, 1, 10));
        sum.right -= random_between(random, 0, 1) * sum.left;
        if (significant_digits(sum.right) <= 9 && significant_digits(sum.left + sum.right) <= 9) {
            return sum;
        }
    }
}

static Answer try_sum(Random *random, Sum sum) {
    double one = decimal(sum.left, sum.exponent);
    double other = decimal(sum.right, sum.exponent);
    switch (random_between(random, 0, 2)) {
    case 0: return operation(one, "+", other);
    case 1: return operation(other, "+", one);
    default: return operation(one, "-", -other);
    }
}

TEST(everyday_sums_are_the_floats_that_typing_gives) {
    Random random = random_stream(1);
    start(NULL, "");
    for (long trial = random_trials(1500); trial > 0; trial--) {
        Sum sum = random_sum(&random, -5, 4);
        assert_exact(try_sum(&random, sum), decimal(sum.left + sum.right, sum.exponent));
    }
}

TEST(sums_are_exact_at_every_magnitude) {
    Random random = random_stream(2);
    start(NULL, "");
    for (long trial = random_trials(1500); trial > 0; trial--) {
        Sum sum = random_sum(&random, -38, 27);
        double expected = decimal(sum.left + sum.right, sum.exponent);
        assert_shows(try_sum(&random, sum), expected);
        then_press("-");
        assert_exact(then_enter(expected, "="), 0);
    }
}

// Here the operands' errors together can exceed half of the result's last digit.
TEST(differences_that_fall_a_decade_are_exact) {
    Random random = random_stream(3);
    start(NULL, "");
    for (long trial = random_trials(1000); trial > 0; trial--) {
        int exponent = (int)random_between(&random, -38, 28);
        int64_t left = random_between(&random, 100000000, 169999999) * 10;
        int64_t right = random_between(&random, left - 999999999, 999999999);
        assert_shows(operation(decimal(left, exponent), "-", decimal(right, exponent)),
                     decimal(left - right, exponent));
    }
}

TEST(columns_of_prices_stay_exact) {
    Random random = random_stream(4);
    for (long column = random_trials(2); column > 0; column--) {
        start(NULL, "");
        int64_t cents = 0;
        for (int row = 0; row < 500; row++) {
            int64_t price = random_digits(&random, (int)random_between(&random, 1, 6));
            int sign = random_between(&random, 0, 3) ? 1 : -1;
            cents += sign * price;
            function(decimal(price, -2), sign > 0 ? "m+" : "m-");
            assert_exact(then_press("mr"), decimal(cents, -2));
        }
    }
}

TEST(columns_of_prices_times_quantities_stay_exact) {
    Random random = random_stream(5);
    for (long column = random_trials(20); column > 0; column--) {
        start(NULL, "");
        int64_t cents = 0;
        for (int row = 0; row < 20; row++) {
            int64_t price = random_between(&random, 1, 99999);
            int64_t quantity = random_between(&random, 1, 30);
            cents += price * quantity;
            operation(decimal(price, -2), "*", (double)quantity);
            then_press("m+");
        }
        int64_t change = random_between(&random, 0, 9999);
        function(decimal(cents + change, -2), "-");
        assert_exact(then_press("mr ="), decimal(change, -2));
    }
}

TEST(a_repeated_step_stays_exact) {
    Random random = random_stream(6);
    start(NULL, "");
    for (long run = random_trials(3); run > 0; run--) {
        int exponent = (int)random_between(&random, -12, 3);
        int64_t total = random_between(&random, -999999, 999999);
        int64_t step = random_between(&random, -99999, 99999);
        Answer answer = operation(decimal(total, exponent), "+", decimal(step, exponent));
        for (int count = 0; count < 200; count++) {
            total += step;
            assert_shows(answer, decimal(total, exponent));
            answer = then_press("=");
        }
    }
}

// Looking for decimals must cost other numbers little: each operand moves by four roundings at
// most.
TEST(other_sums_stay_close) {
    Random random = random_stream(7);
    start(NULL, "");
    for (long trial = random_trials(1000); trial > 0; trial--) {
        double left = stored(random_sign(&random) * random_size(&random, 1e-25, 1e37));
        double share = random_sign(&random) * random_size(&random, 1e-11, 1);
        double right = stored(left * (share - (double)random_between(&random, 0, 1)));
        Answer answer = operation(left, "+", right);
        double largest = fmax(fmax(fabs(left), fabs(right)), fabs(left + right));
        if (!(fabs(answer.value - (left + right)) <= 0x8p-32 * largest)) {
            fail_msg("%s is %.11G", answer.question, answer.value);
        }
    }
}

TEST(whole_numbers_below_2_to_the_32_are_exact) {
    Random random = random_stream(8);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        double whole = (double)random_between(&random, 1, UINT32_MAX);
        double part = floor(random_size(&random, 1, whole));
        double times = floor(whole / part);
        assert_exact(operation(whole - part, "+", part), whole);
        assert_exact(operation(whole, "-", part), whole - part);
        assert_exact(operation(whole, "-", whole - part), part);
        assert_exact(operation(part, "*", times), part * times);
        assert_exact(operation(part * times, "/", part), times);
    }
}

// Two factors whose product has nine digits at most.
typedef struct {
    double left, right, product;
} Product;

static Product random_product(Random *random) {
    int left_count = (int)random_between(random, 1, 8);
    int64_t left = random_sign(random) * random_digits(random, left_count);
    int64_t right = random_digits(random, (int)random_between(random, 1, 9 - left_count));
    int left_exponent = (int)random_between(random, -18, 14);
    int right_exponent = (int)random_between(random, -18, 14);
    return (Product){decimal(left, left_exponent), decimal(right, right_exponent),
                     decimal(left * right, left_exponent + right_exponent)};
}

// An exact result shows the right digits, and leaves nothing when they are taken from it.
static bool is_inexact(Answer answer, double expected) {
    assert_true(digits_off(answer, expected) <= 1);
    then_press("-");
    return then_enter(expected, "=").value != 0 || answer.shown != expected;
}

TEST(products_and_quotients_are_exact_9999_times_in_10000) {
    Random random = random_stream(9);
    start(NULL, "");
    long trials = random_trials(1000);
    long missed = 0;
    for (long trial = 0; trial < trials; trial++) {
        Product p = random_product(&random);
        missed += is_inexact(operation(p.left, "*", p.right), p.product);
        missed += is_inexact(operation(p.product, "/", p.right), p.left);
    }
    print_message("# %ld of %ld products and quotients are inexact\n", missed, 2 * trials);
    assert_in_range(missed, 0, (2 * trials + 9999) / 10000);
}

TEST(percentages_are_exact) {
    Random random = random_stream(10);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        int64_t cents = random_between(&random, 1, 99999);
        int64_t tenths = random_between(&random, 1, 999);
        function(decimal(cents, -2), "+");
        assert_shows(then_enter(decimal(tenths, -1), "%"), decimal(cents * tenths, -5));
        assert_shows(then_press("="), decimal(cents * (1000 + tenths), -5));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(everyday_sums_are_the_floats_that_typing_gives),
        cmocka_unit_test(sums_are_exact_at_every_magnitude),
        cmocka_unit_test(differences_that_fall_a_decade_are_exact),
        cmocka_unit_test(columns_of_prices_stay_exact),
        cmocka_unit_test(columns_of_prices_times_quantities_stay_exact),
        cmocka_unit_test(a_repeated_step_stays_exact),
        cmocka_unit_test(other_sums_stay_close),
        cmocka_unit_test(whole_numbers_below_2_to_the_32_are_exact),
        cmocka_unit_test(products_and_quotients_are_exact_9999_times_in_10000),
        cmocka_unit_test(percentages_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
