// STRFAC and FACSTR at ties, at the ends of the range, and on text that is long or absurd.
#include "tests/roms/fixture.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 600 };

static double parsed(Rom *rom, const char *text) {
    assert_int_equal(rom_parse(rom, text), RETURNED);
    assert_int_equal(machine_peek_word(&rom->machine, ROM_TXTPTR), TEXT_AT + strlen(text));
    return rom_fac(rom);
}

static void assert_read_nearest(Rom *rom, double value, int places) {
    Input input = {0};
    snprintf(input.text, sizeof input.text, "%.*E", places, value);
    assert_within_limit(rom, ROM_STRFAC, &input);
}

TEST(strfac_decides_ties_by_their_last_digit) {
    Rom *rom = our_rom();
    Random random = random_stream(1);
    for (long i = random_trials(TRIALS); i > 0; i--) {
        double below = i % 2 ? random_float(&random, -128, 127) : awkward_float(&random, -40, 60);
        double tie = below + copysign(last_bit(below) / 2, below);
        assert_read_nearest(rom, tie, 130);
        assert_read_nearest(rom, tie, (int)random_between(&random, 9, 17));
        assert_read_nearest(rom, tie, (int)random_between(&random, 18, 110));
        assert_read_nearest(rom, nextafter(tie, 0), 150);
    }
}

TEST(strfac_reads_a_float_written_in_full_exactly) {
    Rom *rom = our_rom();
    Random random = random_stream(2);
    for (long i = random_trials(TRIALS); i > 0; i--) {
        double value = awkward_float(&random, i % 2 ? -128 : -10, i % 2 ? 127 : 40);
        char text[256];
        snprintf(text, sizeof text, "%.170f", value);
        assert_exactly(parsed(rom, text), value);
    }
}

TEST(strfac_gives_every_short_fraction_its_nearest_float) {
    Rom *rom = our_rom();
    for (int fraction = 0; fraction < 10000; fraction++) {
        Input input = {0};
        snprintf(input.text, sizeof input.text, "%d.%04d", 1 + fraction % 3 * 4999, fraction);
        double truth = assert_within_limit(rom, ROM_STRFAC, &input).truth;
        if (fraction % 625 == 0) {
            assert_exactly(rom_fac(rom), truth);
        }
    }
}

TEST(strfac_keeps_nines_below_one) {
    assert_exactly(parsed(our_rom(), ".99999999999999999999999999999999"), 1 - 0x1p-40);
}

TEST(strfac_takes_absurd_exponents) {
    Rom *rom = our_rom();
    const char *zeros[] = {"0E999",  "0E99999999999", "1E-99999999999", "1E-65536",
                           "1E-256", "2.9E-39",       "1E-39",          "-0.000E+7"};
    const char *overflows[] = {"1E99999999999",
                               "1E65536",
                               "1E256",
                               "1E39",
                               "1.71E38",
                               "9.9E38",
                               "1000000000000000000000000000000000000000"};
    for (size_t i = 0; i < COUNT(zeros); i++) {
        assert_exactly(parsed(rom, zeros[i]), 0);
    }
    for (size_t i = 0; i < COUNT(overflows); i++) {
        assert_int_equal(rom_parse(rom, overflows[i]), ROM_OVERFLOW);
    }
    assert_exactly(parsed(rom, "1E0000000000000000002"), 100);
    assert_exactly(nearest_float(parsed(rom, "2.938735877056E-39")), SMALLEST_FLOAT);
    assert_exactly(nearest_float(parsed(rom, "1.701411834209E38")), LARGEST_FLOAT);
}

TEST(strfac_reads_text_of_many_pages) {
    Rom *rom = our_rom();
    char text[3100];
    snprintf(text, sizeof text, ".%03000dE3000", 25);
    assert_exactly(parsed(rom, text), 25);
    snprintf(text, sizeof text, "25%03000dE-3001", 0);
    assert_exactly(parsed(rom, text), 2.5);
    snprintf(text, sizeof text, "42 949 672 96.9%3000d", 9);
    assert_exactly(nearest_float(parsed(rom, text)), 0x1p32);
    for (int blanks = 240; blanks < 260; blanks++) {
        snprintf(text, sizeof text, "-%*s1234.5625", blanks, "");
        assert_exactly(parsed(rom, text), -1234.5625);
    }
}

TEST(strfac_reads_facstrs_text_where_it_lies) {
    Rom *rom = our_rom();
    rom_set_fac(rom, -0x1p-10);
    rom_call(rom, ROM_FACSTR);
    rom->machine.ram[ROM_TXTPTR] = ROM_FACSTR_TEXT & 0xFF;
    rom->machine.ram[ROM_TXTPTR + 1] = ROM_FACSTR_TEXT >> 8;
    rom_call(rom, ROM_CHRGOT);
    assert_int_equal(rom_call(rom, ROM_STRFAC), RETURNED);
    assert_exactly(rom_fac(rom), -0x1p-10);
}

static void assert_written_nearest_around(Rom *rom, double value, int bits) {
    double step = ldexp(last_bit(value), FLOAT_BITS - bits);
    for (int i = -1; i <= 1; i++) {
        assert_within_limit(rom, ROM_FACSTR, &(Input){.fac = cut_off(value + i * step, bits)});
    }
}

TEST(facstr_rounds_ties_away_from_zero) {
    Rom *rom = our_rom();
    Random random = random_stream(3);
    for (long i = random_trials(4L * TRIALS); i > 0; i--) {
        char tie[32];
        snprintf(tie, sizeof tie, "%d5E%d", (int)random_between(&random, 100000000, 999999999),
                 (int)(i % 2 ? random_between(&random, -47, 27) : random_between(&random, -2, 1)));
        assert_written_nearest_around(rom, strtod(tie, NULL), FAC_BITS);
    }
    for (int odd = 1; odd < 40; odd += 2) {
        for (int power = -16; power < 0; power++) {
            assert_written_nearest_around(rom, ldexp(odd, power), FLOAT_BITS);
        }
    }
}

TEST(facstr_holds_around_every_power_of_ten_and_two) {
    Rom *rom = our_rom();
    for (int power = -38; power <= 38; power++) {
        for (int bits = FLOAT_BITS; bits <= FAC_BITS; bits += 8) {
            assert_written_nearest_around(rom, pow(10, power), bits);
            assert_written_nearest_around(rom, 0.9999999995 * pow(10, power), bits);
        }
    }
    for (int power = -127; power < 127; power++) {
        assert_written_nearest_around(rom, ldexp(1, power), FLOAT_BITS);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(strfac_decides_ties_by_their_last_digit),
        cmocka_unit_test(strfac_reads_a_float_written_in_full_exactly),
        cmocka_unit_test(strfac_gives_every_short_fraction_its_nearest_float),
        cmocka_unit_test(strfac_keeps_nines_below_one),
        cmocka_unit_test(strfac_takes_absurd_exponents),
        cmocka_unit_test(strfac_reads_text_of_many_pages),
        cmocka_unit_test(strfac_reads_facstrs_text_where_it_lies),
        cmocka_unit_test(facstr_rounds_ties_away_from_zero),
        cmocka_unit_test(facstr_holds_around_every_power_of_ten_and_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
