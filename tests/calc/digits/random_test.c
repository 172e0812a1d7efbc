// The rnd key.
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static double next_random(Calculator *calculator) {
    type(calculator, "ac rnd");
    return float_to_double(calculator_value(calculator).real.high);
}

static double first_random(Calculator *calculator, uint32_t seed) {
    calculator_seed(calculator, seed);
    return next_random(calculator);
}

TEST(each_seed_gives_a_run_of_its_own) {
    const uint32_t seeds[] = {0, 1, 2, 3, 256, 0x7FFFFFFF, 0x80000000, 0x80000001, 0xFFFFFFFF};
    Calculator *calculator = power_on(NULL);
    for (size_t i = 0; i < sizeof seeds / sizeof *seeds; i++) {
        double first = first_random(calculator, seeds[i]);
        assert_true(next_random(calculator) != first);
        for (size_t j = 0; j <= i; j++) {
            assert_int_equal(first_random(calculator, seeds[j]) == first, i == j);
        }
    }
}

TEST(values_spread_evenly_from_0_up_to_1) {
    int counts[10] = {0};
    Calculator *calculator = power_on(NULL);
    for (int trial = 0; trial < 2000; trial++) {
        double value = next_random(calculator);
        assert_true(value >= 0 && value < 1);
        counts[(int)(value * 10)]++;
    }
    for (int tenth = 0; tenth < 10; tenth++) {
        assert_in_range(counts[tenth], 150, 250);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_seed_gives_a_run_of_its_own),
        cmocka_unit_test(values_spread_evenly_from_0_up_to_1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
