#include "calc/driver/float.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/routines.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Machine machine;

static Float hex(const char *text) {
    Float value;
    assert_true(float_from_hex(text, &value));
    return value;
}

TEST(floats_decode_exactly) {
    assert_true(float_to_double(hex("88 0A 60 00 00")) == 138.375);
    assert_true(float_to_double(hex("81 80 00 00 01")) == -1 - 0x1p-31);
    assert_true(float_to_double(hex("01 00 00 00 00")) == 0x1p-128);
    assert_true(float_to_double(hex("FF 7F FF FF FF")) == 0x1p127 - 0x1p95);
    assert_string_equal(float_digits(hex("00 FF 12 34 56")).text, "0");
}

TEST(hex_is_read_in_every_usual_notation) {
    const char *texts[] = {"88 0A 60 00 00",
                           "880a600000",
                           "$88,$a,$60,0,0",
                           " 88 0A600000 ",
                           "0x880A600000",
                           "88:0a:60:00:00",
                           "{0x88, 0X0A, 0x60, 0x00, 0x00},"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        assert_string_equal(float_hex(hex(texts[i])).text, "88 0A 60 00 00");
    }
}

TEST(anything_but_five_hex_bytes_is_refused) {
    const char *texts[] = {"",
                           "88 0A 60 00",
                           "88 0A 60 00 00 00",
                           "880A60000",
                           "136,10,96,0,0",
                           "88 0G 60 00 00",
                           "$ 88 0A 60 00 00",
                           "88 0A 60 00 00 x"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        Float value;
        assert_false(float_from_hex(texts[i], &value));
    }
}

TEST(digits_are_few_but_lead_back_to_the_same_float) {
    assert_string_equal(float_digits(hex("7D 4C CC CC CD")).text, "0.1");
    assert_string_equal(float_digits(hex("7D 4C CC CC CC")).text, "0.09999999998");
    Random random = random_stream(1);
    for (long trial = random_trials(20000); trial > 0; trial--) {
        Float value = {{(uint8_t)random_between(&random, 1, 255)}};
        for (int i = 1; i < FLOAT_SIZE && trial % 8; i++) { // One in eight is a power of two.
            value.bytes[i] = (uint8_t)random_bits(&random);
        }
        int power = 0;
        double fraction = frexp(strtod(float_digits(value).text, NULL), &power);
        assert_true(ldexp(round(ldexp(fraction, 32)), power - 32) == float_to_double(value));
    }
}

static FloatHex fac_with_guard(const char *accumulator, uint8_t sign, uint8_t guard) {
    memcpy(&machine.ram[ROM_FAC_EXPONENT], hex(accumulator).bytes, FLOAT_SIZE);
    machine.ram[ROM_FAC_SIGN] = sign;
    machine.ram[ROM_FAC_GUARD] = guard;
    return float_hex(float_in_fac(&machine));
}

TEST(fac_is_read_as_a_store_would_round_it) {
    assert_string_equal(fac_with_guard("88 8A 60 00 00", 0x7F, 0x7F).text, "88 0A 60 00 00");
    assert_string_equal(fac_with_guard("88 8A 60 00 FF", 0x80, 0x80).text, "88 8A 60 01 00");
    assert_string_equal(fac_with_guard("80 FF FF FF FF", 0xFF, 0x80).text, "81 80 00 00 00");
    assert_string_equal(fac_with_guard("FF FF FF FF FF", 0x00, 0x80).text, "FF 7F FF FF FF");
    assert_string_equal(fac_with_guard("00 FF FF FF FF", 0xFF, 0x80).text, "00 00 00 00 00");
}

TEST(every_routine_is_found_by_name_and_by_address) {
    for (size_t i = 0; i < routine_count; i++) {
        assert_ptr_equal(routine_named(routines[i].name), &routines[i]);
        assert_ptr_equal(routine_at(routines[i].address), &routines[i]);
    }
    assert_int_equal(routine_named("mult_arg")->address, 0xBA2B);
    assert_null(routine_named("MUL"));
    assert_null(routine_at(0xBA29));
}

TEST(long_text_is_marked_as_cut_short) {
    machine.cpu = (Cpu){.a = 0x00, .y = 0x10};
    memset(&machine.ram[0x1000], '7', 3);
    assert_string_equal(rom_operand_text(&machine, OPERAND_STRING).text, "\"777\"");
    memset(&machine.ram[0x1000], '7', 100);
    assert_non_null(strstr(rom_operand_text(&machine, OPERAND_STRING).text, "77\".."));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floats_decode_exactly),
        cmocka_unit_test(hex_is_read_in_every_usual_notation),
        cmocka_unit_test(anything_but_five_hex_bytes_is_refused),
        cmocka_unit_test(digits_are_few_but_lead_back_to_the_same_float),
        cmocka_unit_test(fac_is_read_as_a_store_would_round_it),
        cmocka_unit_test(every_routine_is_found_by_name_and_by_address),
        cmocka_unit_test(long_text_is_marked_as_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
