// The inputs that random ones would miss: exact results, the ends of the range, the worst angles.
#include "tests/roms/fixture.h"

#include <math.h>

static double function_of(Rom *rom, uint16_t address, double value) {
    rom_set_fac(rom, value);
    assert_int_equal(rom_call(rom, address), RETURNED);
    return rom_fac(rom);
}

static int try_power(Rom *rom, double base, double exponent) {
    rom_set_fac(rom, exponent);
    return rom_call_with_arg(rom, ROM_POWER, base);
}

static double power_of(Rom *rom, double base, double exponent) {
    assert_int_equal(try_power(rom, base, exponent), RETURNED);
    return rom_fac(rom);
}

TEST(exact_results_have_an_empty_guard_byte) {
    Rom *rom = our_rom();
    assert_exactly(function_of(rom, ROM_EXP, 0), 1);
    assert_exactly(function_of(rom, ROM_COS, 0), 1);
    assert_exactly(function_of(rom, ROM_LOG, 1), 0);
    assert_exactly(function_of(rom, ROM_SIN, 0x1p-34), 0x1p-34);
    assert_exactly(power_of(rom, 4, 0.5), 2);
    assert_exactly(power_of(rom, 27, cut_off(1.0 / 3, FAC_BITS)), 3);
    for (int root = 1; root < 65536; root += 97) {
        assert_exactly(function_of(rom, ROM_SQR, (double)root * root), root);
        assert_exactly(power_of(rom, (double)root * root, 0.5), root);
    }
}

TEST(whole_powers_are_exact_where_a_float_can_be) {
    Rom *rom = our_rom();
    for (int base = -100; base <= 100; base++) {
        double power = 1;
        for (int exponent = 0;
             exponent < 127 && power == cut_off(power, FLOAT_BITS) && fabs(power) <= LARGEST_FLOAT;
             exponent++) {
            assert_exactly(power_of(rom, base, exponent), power);
            power *= base;
        }
    }
    for (int exponent = -128; exponent < 127; exponent++) {
        assert_exactly(power_of(rom, 2, exponent), ldexp(1, exponent));
        assert_exactly(power_of(rom, 0.5, -exponent), ldexp(1, exponent));
    }
}

TEST(powers_at_the_edges) {
    Rom *rom = our_rom();
    assert_int_equal(try_power(rom, 2, 127), ROM_OVERFLOW);
    assert_int_equal(try_power(rom, LARGEST_FLOAT, LARGEST_FLOAT), ROM_OVERFLOW);
    assert_int_equal(try_power(rom, 0, -1), ROM_DIVISION_BY_ZERO);
    assert_int_equal(try_power(rom, -2, SMALLEST_FLOAT), ROM_ILLEGAL_QUANTITY);
    assert_int_equal(try_power(rom, -1, 0x1p31 - 0.5), ROM_ILLEGAL_QUANTITY);
    assert_exactly(power_of(rom, 2, -129), 0);
    assert_exactly(power_of(rom, SMALLEST_FLOAT, LARGEST_FLOAT), 0);
    assert_exactly(power_of(rom, LARGEST_FLOAT, 1), LARGEST_FLOAT);
    assert_exactly(power_of(rom, LARGEST_FLOAT, -SMALLEST_FLOAT), 1);
    assert_exactly(power_of(rom, 1, LARGEST_FLOAT), 1);
    assert_exactly(power_of(rom, -1, 0x1p32 - 1), -1);
    assert_exactly(power_of(rom, -1, 0x1p32), 1);
    assert_exactly(power_of(rom, -2, -3), -0.125);
    assert_exactly(power_of(rom, -2, 3 - 0x1p-38), -8);
}

TEST(functions_hold_at_every_power_of_two) {
    Rom *rom = our_rom();
    const uint16_t functions[] = {ROM_SQR, ROM_LOG, ROM_EXP, ROM_SIN, ROM_COS, ROM_TAN, ROM_ATN};
    for (size_t i = 0; i < COUNT(functions); i++) {
        for (int power = -128; power < 127; power++) {
            assert_within_limit(rom, functions[i], &(Input){.fac = ldexp(1, power)});
            assert_within_limit(rom, functions[i], &(Input){.fac = ldexp(2 - 0x1p-31, power)});
        }
    }
}

static double beside_right_angle(double angle) {
    return fmin(fabs(sin(angle)), fabs(cos(angle)));
}

// For each exponent, Euclid's algorithm finds the mantissas that come nearest to a right angle.
TEST(the_angles_nearest_to_right_angles_keep_their_precision) {
    Rom *rom = our_rom();
    double nearest = 1;
    for (int power = -FAC_BITS; power < 127 - FLOAT_BITS; power++) {
        double earlier = 0;
        for (double mantissa = 1; mantissa < 0x1p40 && ldexp(mantissa, power) < LARGEST_FLOAT;) {
            Input input = {.fac = ldexp(mantissa, power)};
            assert_within_limit(rom, ROM_SIN, &input);
            assert_within_limit(rom, ROM_COS, &input);
            assert_within_limit(rom, ROM_TAN, &input);

            double miss = asin(beside_right_angle(input.fac));
            double before =
                earlier > 0 ? asin(beside_right_angle(ldexp(earlier, power))) : M_PI / 2;
            double next = earlier + floor(before / miss) * mantissa;
            nearest = fmin(nearest, miss);
            earlier = mantissa;
            mantissa = next;
        }
    }
    // The search did find hard angles, and none is beyond what the reduction allows for.
    assert_true(nearest < 0x1p-44 && nearest > 0x1p-52);
}

TEST(a_sine_or_cosine_never_passes_one) {
    Rom *rom = our_rom();
    for (int step = -500; step <= 500; step++) {
        double beside = step * 0x1p-26;
        assert_true(function_of(rom, ROM_COS, beside) <= 1);
        assert_true(function_of(rom, ROM_SIN, nearest_float(beside - M_PI / 2)) >= -1);
    }
}

TEST(faults_of_commodores_arithmetic_are_absent) {
    Rom *rom = our_rom();
    assert_within_limit(rom, ROM_MULT, &(Input){.left = 1, .fac = 1 + 255 * 0x1p-31});
    assert_within_limit(rom, ROM_DIVID, &(Input){.left = -SMALLEST_FLOAT, .fac = 1});
    assert_within_limit(rom, ROM_SIN, &(Input){.fac = 1e10});
    assert_exactly(rom_float_at(rom, ROM_FLOAT_PI), nearest_float(M_PI));
}

static double next_random(Rom *rom) {
    return function_of(rom, ROM_RND, 1);
}

TEST(random_triples_fill_a_cube_evenly) {
    enum { SIDE = 4, CELLS = SIDE * SIDE * SIDE, EXPECTED = 100 };
    Rom *rom = our_rom();
    int counts[CELLS] = {0};
    for (int i = 0; i < CELLS * EXPECTED; i++) {
        int cell = 0;
        for (int axis = 0; axis < 3; axis++) {
            double value = next_random(rom);
            assert_true(value >= 0 && value < 1 && value == cut_off(value, FLOAT_BITS));
            cell = cell * SIDE + (int)(value * SIDE);
        }
        counts[cell]++;
    }
    double chi_squared = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        chi_squared += pow(counts[cell] - EXPECTED, 2) / EXPECTED;
    }
    assert_in_range((int)chi_squared, 32, 104); // The middle 99.9% for 63 degrees of freedom.
}

TEST(neighbouring_seeds_start_far_apart) {
    Rom *rom = our_rom();
    int below_half = 0;
    for (int seed = 1; seed <= 200; seed++) {
        below_half += function_of(rom, ROM_RND, -seed) < 0.5;
    }
    assert_in_range(below_half, 75, 125);
}

TEST(rnd_of_zero_depends_on_the_timer) {
    enum { TIMER = 0xDC04, TIMER_CONTROL = 0xDC0E, LOAD_TIMER = 0x10 };
    double results[2];
    for (uint8_t time = 0; time < 2; time++) {
        Rom *rom = our_rom();
        machine_poke(&rom->machine, TIMER, time);
        machine_poke(&rom->machine, TIMER_CONTROL, LOAD_TIMER);
        results[time] = function_of(rom, ROM_RND, 0);
    }
    assert_true(results[0] != results[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_results_have_an_empty_guard_byte),
        cmocka_unit_test(whole_powers_are_exact_where_a_float_can_be),
        cmocka_unit_test(powers_at_the_edges),
        cmocka_unit_test(functions_hold_at_every_power_of_two),
        cmocka_unit_test(the_angles_nearest_to_right_angles_keep_their_precision),
        cmocka_unit_test(a_sine_or_cosine_never_passes_one),
        cmocka_unit_test(faults_of_commodores_arithmetic_are_absent),
        cmocka_unit_test(random_triples_fill_a_cube_evenly),
        cmocka_unit_test(neighbouring_seeds_start_far_apart),
        cmocka_unit_test(rnd_of_zero_depends_on_the_timer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
