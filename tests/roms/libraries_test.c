// What compilers' float libraries rely on beyond the usual entry points, on both pairs of images.
#include "tests/roms/fixture.h"

#include <string.h>

static const Cpu carry_set = {.p = FLAG_CARRY};

static void carry_is_set_with_minus_one(Rom *rom) {
    const double rising[] = {-3, -2, 0, 1, 1 + 0x1p-31, 300};
    for (size_t i = 0; i < COUNT(rising); i++) {
        for (uint8_t before = 0; before <= FLAG_CARRY && rising[i] != 0; before++) {
            rom_set_fac(rom, rising[i]);
            rom_call_from(rom, ROM_SIGN, (Cpu){.p = before});
            assert_int_equal(rom->machine.cpu.p & FLAG_CARRY, rising[i] < 0);
        }
        for (size_t j = 0; j < COUNT(rising); j++) {
            rom_set_fac(rom, rising[i]);
            rom_call_with(rom, ROM_COMPARE, rising[j]);
            assert_true(i == j || (rom->machine.cpu.p & FLAG_CARRY) == (i < j));
        }
    }
}

static void moves_keep_registers(Rom *rom) {
    const struct {
        uint16_t address;
        const char *kept;
    } moves[] = {
        {ROM_MEMFAC, "x"}, {ROM_MEMARG, "x"}, {ROM_FACMEM, "x"}, {ROM_FACMEM_UNROUNDED, "x"},
        {ROM_FACARG, "y"}, {ROM_ARGFAC, "y"}, {ROM_ROUND, "xy"}, {ROM_FACARG_UNROUNDED, "y"},
        {ROM_NEG, "xy"},   {ROM_ABS, "axy"},  {ROM_SIGN, "xy"},
    };
    const Cpu given = {.a = 0x11, .x = 0x22, .y = 0x33};
    for (size_t i = 0; i < COUNT(moves); i++) {
        rom_set_fac(rom, -3 - 0x1p-31);
        rom_call_from(rom, moves[i].address, given);
        const Cpu *cpu = &rom->machine.cpu;
        assert_true(!strchr(moves[i].kept, 'a') || cpu->a == given.a);
        assert_true(!strchr(moves[i].kept, 'x') || cpu->x == given.x);
        assert_true(!strchr(moves[i].kept, 'y') || cpu->y == given.y);
    }
}

static void other_moves(Rom *rom) {
    rom_point_at_text(rom, "");
    rom_put_float(rom, TEXT_AT, -10);
    rom_call(rom, ROM_POINTER_FAC);
    assert_exactly(rom_fac(rom), -10);
    rom_call(rom, ROM_POINTER_ARG);
    assert_exactly(rom_arg(rom), -10);

    rom_set_fac(rom, 2 - 0x1p-32);
    rom_call_from(rom, ROM_FACMEM_UNROUNDED, (Cpu){.x = RESULT_AT & 0xFF, .y = RESULT_AT >> 8});
    assert_exactly(rom_float_at(rom, RESULT_AT), 2 - 0x1p-31);
    rom_set_fac(rom, 2 - 0x1p-32);
    rom_call(rom, ROM_FACMEM_TEMPORARY);
    assert_exactly(rom_float_at(rom, ROM_FLOAT_TEMPORARY), 2);
}

static double on_arg_with_z_set(Rom *rom, uint16_t address, double arg, double fac) {
    rom_set_fac(rom, fac);
    rom_call_with(rom, ROM_MEMARG, arg);
    assert_int_equal(rom_call_from(rom, address, (Cpu){.p = FLAG_ZERO}), RETURNED);
    return rom_fac(rom);
}

static void arithmetic(Rom *rom) {
    assert_exactly(on_arg_with_z_set(rom, ROM_MULT_NONZERO, -9, 2), -18);
    assert_exactly(on_arg_with_z_set(rom, ROM_MULT_NONZERO, 0, 2), 0);
    assert_exactly(on_arg_with_z_set(rom, ROM_DIVID_NONZERO, -9, 2), -4.5);
    for (int byte = -128; byte < 128; byte += 32) {
        rom_set_fac(rom, 2.5);
        rom_call_from(rom, ROM_PLUS_INT8, (Cpu){.a = (uint8_t)byte});
        assert_exactly(rom_fac(rom), 2.5 + byte);
    }
    assert_int_equal(rom_call(rom, ROM_RAISE_SYNTAX), 11);
    assert_int_equal(rom_call(rom, ROM_RAISE_ILLEGAL_QUANTITY), 14);
}

static void put_bytes(Rom *rom, uint16_t address, const char *bytes, size_t count) {
    memcpy(&rom->machine.ram[address], bytes, count);
}

static void integers(Rom *rom) {
    uint8_t *ram = rom->machine.ram;
    for (int carry = 0; carry <= FLAG_CARRY; carry++) {
        put_bytes(rom, ROM_FAC_MANTISSA, "\xFF\xFF\xFF\xFE", 4);
        rom_call_from(rom, ROM_INT32FAC, (Cpu){.x = 0xA0, .p = (uint8_t)carry});
        assert_exactly(rom_fac(rom), carry ? 0xFFFFFFFE : -2.0);
    }
    put_bytes(rom, ROM_FAC_EXPONENT, "\xA0\0\0\1\2\xFF", 6);
    rom_call_from(rom, ROM_NORMALIZE_SIZE, (Cpu){0});
    assert_exactly(rom_fac(rom), -258);

    rom_set_fac(rom, -2.5);
    rom_call(rom, ROM_QINT16);
    assert_memory_equal(&ram[ROM_FAC_MANTISSA + 2], "\xFF\xFD", 2);
    rom_set_fac(rom, 32768);
    assert_int_equal(rom_call(rom, ROM_QINT16), ROM_ILLEGAL_QUANTITY);

    put_bytes(rom, ROM_JIFFY_CLOCK, "\1\2\3", 3);
    rom_call_from(rom, ROM_CLOCK_LOAD, carry_set);
    assert_memory_equal(&ram[ROM_FAC_MANTISSA], "\0\1\2\3", 4);
}

static int read_counted(Rom *rom, const char *text, uint8_t length) {
    rom_point_at_text(rom, text);
    memcpy(&rom->machine.ram[ROM_TXTPTR], "\x34\x12", 2);
    return rom_call_from(rom, ROM_COUNTED_STRFAC, (Cpu){.a = length, .p = length ? 0 : FLAG_ZERO});
}

static void assert_nothing_lost(const Rom *rom, const char *text) {
    assert_string_equal((const char *)&rom->machine.ram[TEXT_AT], text);
    assert_int_equal(machine_peek_word(&rom->machine, ROM_TXTPTR), 0x1234);
}

static void counted_text(Rom *rom) {
    const char text[] = " -12.5E13";
    const double values[] = {0, 0, 0, -1, -12, -12, -12.5, -12.5, -125};
    for (size_t length = 0; length < COUNT(values); length++) {
        assert_int_equal(read_counted(rom, text, (uint8_t)length), RETURNED);
        assert_exactly(nearest_float(rom_fac(rom)), values[length]);
        assert_nothing_lost(rom, text);
    }
}

TEST(counted_text_is_restored_after_an_overflow_and_exact_at_a_tie) {
    Rom *rom = our_rom();
    assert_int_equal(read_counted(rom, "1E999", 4), ROM_OVERFLOW);
    assert_nothing_lost(rom, "1E999");
    read_counted(rom, "4294967296.999999999999999999999", 31);
    assert_exactly(nearest_float(rom_fac(rom)), 0x1p32);
    read_counted(rom, "42949672979", 10);
    assert_exactly(nearest_float(rom_fac(rom)), 0x1p32 + 2);
}

static void text_at_an_offset(Rom *rom) {
    char *text = (char *)&rom->machine.ram[ROM_FACSTR_TEXT - 1];
    const char prefix[] = "THE RESULT OF IT ALL IS ";
    for (size_t offset = 0; offset < sizeof prefix; offset++) {
        memcpy(text, prefix, sizeof prefix);
        rom_set_fac(rom, -0x1p-40);
        assert_int_equal(rom_call_from(rom, ROM_FACSTR_AT, (Cpu){.y = (uint8_t)offset}), RETURNED);
        assert_memory_equal(text, prefix, offset);
        assert_string_equal(text + offset, "-9.09494702E-13");
        assert_int_equal(rom->machine.cpu.y << 8 | rom->machine.cpu.a, ROM_FACSTR_TEXT);
    }
}

static void constants(Rom *rom) {
    assert_exactly(rom_float_at(rom, ROM_FLOAT_BELOW_1E8), 99999999.90625);
    assert_exactly(rom_float_at(rom, ROM_FLOAT_BELOW_1E9), 999999999.25);
    assert_exactly(rom_float_at(rom, ROM_FLOAT_1E9), 1e9);
    assert_exactly(rom_float_at(rom, ROM_FLOAT_TWO_PI_ALT), rom_float_at(rom, ROM_FLOAT_TWO_PI));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH(carry_is_set_with_minus_one),
        ON_BOTH(moves_keep_registers),
        ON_BOTH(other_moves),
        ON_BOTH(arithmetic),
        ON_BOTH(integers),
        ON_BOTH(counted_text),
        cmocka_unit_test(counted_text_is_restored_after_an_overflow_and_exact_at_a_tie),
        ON_BOTH(text_at_an_offset),
        ON_BOTH(constants),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
