// Results that a textbook gives exactly.
#include <math.h>
#include <stdio.h>

#include "tests/calc/digits/answers.h"
#include "tests/calc/digits/numbers.h"
#include "tests/support/test.h"

static const char *const ILLEGAL = "?ILLEGAL QUANTITY";

// Where a function is a whole number of halves it must be exactly that, and at a pole an error.
static void assert_textbook(Answer answer, double truth) {
    if (fabs(truth) > 1e9) {
        assert_error(answer, ILLEGAL);
    } else if (fabs(2 * truth - round(2 * truth)) < 1e-9) {
        assert_exact(answer, round(2 * truth) / 2);
    } else {
        assert_true(digits_off(answer, truth) <= 1);
    }
}

// The angle is so many steps of 15 degrees.
static void check_angle(double angle, int64_t steps) {
    double radians = (double)(steps % 24) * M_PI / 12;
    assert_textbook(function(angle, "sin"), sin(radians));
    assert_textbook(function(angle, "cos"), cos(radians));
    assert_textbook(function(angle, "tan"), tan(radians));
}

static int64_t random_steps(Random *random, double most) {
    return random_sign(random) * (int64_t)random_size(random, 1, most);
}

TEST(special_angles_in_degrees) {
    Random random = random_stream(1);
    start(NULL, "deg");
    for (int steps = -24; steps <= 48; steps++) {
        check_angle(15 * steps, steps);
    }
    for (long trial = random_trials(100); trial > 0; trial--) {
        int64_t steps = random_steps(&random, 0x1p28) * (1 << random_between(&random, 0, 20));
        check_angle(15 * (double)steps, steps);
    }
}

TEST(special_angles_in_grads) {
    Random random = random_stream(2);
    start(NULL, "grad");
    for (long trial = random_trials(100); trial > 0; trial--) {
        int64_t eighths = trial <= 32 ? trial - 16 : random_steps(&random, 0x1p27);
        check_angle(50 * (double)eighths, 3 * eighths);
    }
}

// Works out the angle count * pi / parts in both usual orders.
static void check_share_of_pi(int count, int parts) {
    char names[40];
    int64_t steps = (int64_t)count * 12 / parts;
    snprintf(names, sizeof names, "ac %d * pi / %d =", count, parts);
    check_angle(then_press(names).value, steps);
    snprintf(names, sizeof names, "ac %d / %d * pi =", count, parts);
    check_angle(then_press(names).value, steps);
}

TEST(special_angles_in_radians) {
    Random random = random_stream(3);
    start(NULL, "rad");
    for (int count = 0; count <= 24; count++) {
        check_share_of_pi(count, 4);
        check_share_of_pi(count, 6);
        check_share_of_pi(count * 15, 180);
    }
    for (long trial = random_trials(30); trial > 0; trial--) {
        check_share_of_pi((int)random_size(&random, 1, 40000), 2);
        check_share_of_pi((int)(random_between(&random, 1, 20) * ten_to(3 + (int)(trial % 4))), 1);
    }
}

TEST(inverse_functions_give_the_special_angles) {
    const struct {
        const char *unit;
        double half_turn;
    } units[] = {{"deg", 180}, {"grad", 200}, {"rad", M_PI}};
    for (size_t i = 0; i < COUNT(units); i++) {
        start(NULL, units[i].unit);
        double per_radian = units[i].half_turn / M_PI;
        for (int halves = -2; halves <= 2; halves++) {
            double x = halves / 2.0;
            assert_exact(function(x, "asin"), asin(x) * per_radian);
            assert_exact(function(x, "acos"), acos(x) * per_radian);
            assert_exact(function(trunc(x), "atan"), atan(trunc(x)) * per_radian);
        }
    }
}

TEST(powers_of_ten_and_their_logarithms) {
    start(NULL, "");
    for (int n = -38; n <= 38; n++) {
        assert_exact(function(n, "exp10"), decimal(1, n));
        assert_exact(operation(0.1, "^", -n), decimal(1, n));
        assert_exact(function(decimal(1, n), "log"), n);
    }
}

TEST(powers_of_two_and_their_logarithms) {
    start(NULL, "");
    for (int n = -128; n <= 126; n++) {
        assert_exact(operation(2, "^", n), ldexp(1, n));
        assert_exact(function(ldexp(1, n), "log2"), n);
    }
}

TEST(logarithm_and_exponential_undo_each_other) {
    start(NULL, "");
    for (int n = 1; n <= 88; n++) {
        assert_exact(function(n, "exp ln"), n);
        assert_exact(function(n, "ln exp"), n);
    }
}

TEST(whole_powers_and_their_roots) {
    Random random = random_stream(4);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        int n = (int)random_size(&random, 2, 21);
        double base = floor(random_real(&random, 2, pow(0x1p32, 1.0 / n)));
        base *= n % 2 ? random_sign(&random) : 1;
        assert_exact(operation(base, "^", n), pow(base, n));
        assert_exact(operation(pow(base, n), "root", n), base);
        assert_true(digits_off(operation(pow(base, n), "root", -n), 1 / base) <= 1);
    }
}

TEST(powers_of_decimals_and_their_roots) {
    Random random = random_stream(5);
    start(NULL, "");
    for (long trial = random_trials(300); trial > 0; trial--) {
        int n = (int)random_size(&random, 2, 10);
        int64_t digits = (int64_t)random_real(&random, 1, pow(1e9, 1.0 / n));
        int exponent = (int)random_between(&random, -38 / n, 29 / n);
        double base = decimal(digits, exponent);
        double power = decimal(llround(pow((double)digits, n)), exponent * n);
        assert_shows(operation(base, "^", n), power);
        assert_shows(operation(power, "root", n), base);
        if (n <= 3) {
            int sign = n == 3 ? random_sign(&random) : 1;
            assert_shows(function(sign * base, n == 2 ? "sq" : "cube"), sign * power);
            assert_shows(function(sign * power, n == 2 ? "sqrt" : "cbrt"), sign * base);
        }
    }
}

TEST(fractional_powers_of_perfect_powers) {
    start(NULL, "");
    for (int index = 2; index <= 12; index++) {
        for (int base = 2; base <= 1625 && pow(base, index) < 0x1p32; base += 1 + base / 30) {
            for (int n = 1; pow(base, n) < 0x1p32; n++) {
                Answer answer = operation(pow(base, index), "^", (double)n / index);
                assert_exact(answer, pow(base, n));
                assert_prompt(answer, FUNCTION_KEY_CYCLES);
            }
        }
    }
    assert_exact(operation(1000000, "^", -7.0 / 3), 1e-14);
    assert_true(operation(1000000001, "^", 2.0 / 3).value > 1000000);
}

TEST(a_power_of_e_is_the_exponential) {
    start(NULL, "");
    for (int n = -88; n <= 88; n++) {
        assert_exact(operation(M_E, "^", n), function(n, "exp").value);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(special_angles_in_degrees),
        cmocka_unit_test(special_angles_in_grads),
        cmocka_unit_test(special_angles_in_radians),
        cmocka_unit_test(inverse_functions_give_the_special_angles),
        cmocka_unit_test(powers_of_ten_and_their_logarithms),
        cmocka_unit_test(powers_of_two_and_their_logarithms),
        cmocka_unit_test(logarithm_and_exponential_undo_each_other),
        cmocka_unit_test(whole_powers_and_their_roots),
        cmocka_unit_test(powers_of_decimals_and_their_roots),
        cmocka_unit_test(fractional_powers_of_perfect_powers),
        cmocka_unit_test(a_power_of_e_is_the_exponential),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
