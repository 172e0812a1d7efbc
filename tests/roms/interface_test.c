// What a caller may rely on at each entry point. Every test runs on both pairs of images.
#include "tests/roms/fixture.h"

#include <math.h>
#include <string.h>

typedef struct {
    uint16_t address;
    int ending;
    double left, fac, result;
} Case;

static void assert_outcome(const Rom *rom, const Case *c, int ending) {
    if (ending != c->ending || (ending == RETURNED && nearest_float(rom_fac(rom)) != c->result)) {
        fail_msg("$%04X of %g and %g gave %g, ending %d", c->address, c->left, c->fac, rom_fac(rom),
                 ending);
    }
}

// A routine that returns a byte in A, with N and Z to match.
static void assert_returned(const Rom *rom, int value) {
    assert_int_equal(rom->machine.cpu.a, (uint8_t)value);
    assert_int_equal(rom->machine.cpu.p & (FLAG_NEGATIVE | FLAG_ZERO),
                     value ? value & FLAG_NEGATIVE : FLAG_ZERO);
}

static void moves(Rom *rom) {
    const uint8_t *ram = rom->machine.ram;
    rom_set_fac(rom, 1 + 0x1p-39);
    rom_call_with(rom, ROM_MEMFAC, -138.375);
    assert_memory_equal(&ram[OPERAND_AT], "\x88\x8A\x60\0\0", 5);
    assert_exactly(rom_fac(rom), -138.375);
    assert_returned(rom, 0x88);
    assert_int_equal(rom->machine.cpu.y, 0);

    rom_call_with(rom, ROM_MEMARG, 3);
    assert_exactly(rom_arg(rom), 3);
    assert_true(ram[ROM_SIGNS_DIFFER] & 0x80);
    assert_returned(rom, 0x88);

    rom_call(rom, ROM_ARGFAC);
    assert_exactly(rom_fac(rom), 3);
}

static double stored(Rom *rom, double value) {
    rom_set_fac(rom, value);
    rom->machine.cpu.x = RESULT_AT & 0xFF;
    rom->machine.cpu.y = RESULT_AT >> 8;
    return rom_call(rom, ROM_FACMEM) == ROM_OVERFLOW ? INFINITY : rom_float_at(rom, RESULT_AT);
}

static void rounding(Rom *rom) {
    const double tie = 2 - 0x1p-32;
    assert_exactly(stored(rom, -tie), -2);
    assert_returned(rom, 0x82);
    assert_exactly(stored(rom, tie - 0x1p-39), 2 - 0x1p-31);
    assert_exactly(stored(rom, ldexp(tie, 126)), INFINITY);

    rom_set_fac(rom, tie);
    rom_call(rom, ROM_FACARG);
    assert_exactly(rom_arg(rom), 2);
    assert_exactly(rom_fac(rom), 2);

    rom_set_fac(rom, tie);
    rom_call(rom, ROM_FACARG_UNROUNDED);
    assert_exactly(rom_arg(rom), 2 - 0x1p-31);
    assert_exactly(rom_fac(rom), 2 - 0x1p-31);

    rom_set_fac(rom, tie);
    rom_call(rom, ROM_ROUND);
    assert_exactly(cut_off(rom_fac(rom), FLOAT_BITS), 2);
}

static void the_four_operations(Rom *rom) {
    const Case cases[] = {
        {ROM_PLUS, RETURNED, -9, 2, -7},
        {ROM_PLUS, RETURNED, 9, 0, 9},
        {ROM_PLUS, RETURNED, 0, 2, 2},
        {ROM_PLUS, ROM_OVERFLOW, LARGEST_FLOAT, LARGEST_FLOAT, 0},
        {ROM_MINUS, RETURNED, 2, 9, -7},
        {ROM_MINUS, RETURNED, -9, 0, -9},
        {ROM_MINUS, RETURNED, 0, 2, -2},
        {ROM_MINUS, RETURNED, 2, 2, 0},
        {ROM_MULT, RETURNED, -9, -2, 18},
        {ROM_MULT, RETURNED, 9, 0, 0},
        {ROM_MULT, RETURNED, 0, 9, 0},
        {ROM_MULT, RETURNED, 0x1p-99, 0x1p-99, 0},
        {ROM_MULT, ROM_OVERFLOW, 0x1p99, 0x1p99, 0},
        {ROM_DIVID, RETURNED, 9, -2, -4.5},
        {ROM_DIVID, RETURNED, 0, 2, 0},
        {ROM_DIVID, ROM_DIVISION_BY_ZERO, 0, 0, 0},
        {ROM_DIVID, ROM_OVERFLOW, 0x1p99, 0x1p-99, 0},
    };
    for (const Case *c = cases; c < cases + COUNT(cases); c++) {
        rom_set_fac(rom, c->fac);
        assert_outcome(rom, c, rom_call_with(rom, c->address, c->left));
        rom_set_fac(rom, c->fac);
        assert_outcome(rom, c, rom_call_with_arg(rom, c->address + 3, c->left));
    }
    rom_set_fac(rom, 3);
    rom_call_with(rom, ROM_MULT, -10);
    assert_exactly(rom_arg(rom), -10);
}

static void operations_on_fac_and_arg(Rom *rom) {
    const Case cases[] = {
        {ROM_ADDHALF, RETURNED, 0, 2, 2.5},
        {ROM_MUL10, RETURNED, 0, -5, -50},
        {ROM_MUL10, ROM_OVERFLOW, 0, 0x1p126, 0},
        {ROM_DIV10, RETURNED, 0, -50, 5},
        {ROM_DIV10, RETURNED, 0, 0, 0},
        {ROM_NEG, RETURNED, 0, 2, -2},
        {ROM_ABS, RETURNED, 0, -2, 2},
        {ROM_SGN, RETURNED, 0, -9, -1},
        {ROM_SGN, RETURNED, 0, 0, 0},
        {ROM_INT, RETURNED, 0, -2.5, -3},
        {ROM_INT, RETURNED, 0, 0, 0},
        {ROM_INT, RETURNED, 0, 0x1p40, 0x1p40},
        {ROM_NOT_FAC, RETURNED, 0, 5, -6},
        {ROM_NOT_FAC, ROM_ILLEGAL_QUANTITY, 0, 32768, 0},
        {ROM_OR_ARG, RETURNED, 0x0A02, 0x0C01, 0x0E03},
        {ROM_AND_ARG, RETURNED, -258, 0x0F0F, 0x0E0E},
        {ROM_SQR, RETURNED, 0, 0, 0},
        {ROM_SQR, ROM_ILLEGAL_QUANTITY, 0, -1, 0},
        {ROM_SQR_ARG, RETURNED, 1, 7, 1},
        {ROM_LOG, ROM_ILLEGAL_QUANTITY, 0, 0, 0},
        {ROM_LOG, ROM_ILLEGAL_QUANTITY, 0, -1, 0},
        {ROM_EXP, ROM_OVERFLOW, 0, 89, 0},
        {ROM_EXP, RETURNED, 0, -90, 0},
        {ROM_POWER, RETURNED, 0, 0, 1},
        {ROM_POWER, RETURNED, 0, 2, 0},
        {ROM_POWER, ROM_ILLEGAL_QUANTITY, -8, 0.5, 0},
    };
    for (const Case *c = cases; c < cases + COUNT(cases); c++) {
        rom_set_fac(rom, c->fac);
        assert_outcome(rom, c, rom_call_with_arg(rom, c->address, c->left));
    }
    rom_call_with(rom, ROM_MEMARG, -2);
    rom_call_with(rom, ROM_MEMPOW, 5);
    assert_exactly(round(rom_fac(rom)), -32);
}

static void signs_and_comparisons(Rom *rom) {
    const double rising[] = {-3, -2, 0, 1, 1 + 0x1p-31};
    for (size_t i = 0; i < COUNT(rising); i++) {
        rom_set_fac(rom, rising[i]);
        rom_call(rom, ROM_SIGN);
        assert_returned(rom, (rising[i] > 0) - (rising[i] < 0));
        for (size_t j = 0; j < COUNT(rising); j++) {
            rom_call_with(rom, ROM_COMPARE, rising[j]);
            assert_returned(rom, (i > j) - (i < j));
        }
    }
}

static double converted(Rom *rom, uint16_t address, Cpu registers) {
    rom->machine.cpu = registers;
    assert_int_equal(rom_call(rom, address), RETURNED);
    return rom_fac(rom);
}

static double from_mantissa(Rom *rom, uint16_t address, const char *fac, Cpu registers) {
    rom_set_fac(rom, 0);
    memcpy(&rom->machine.ram[ROM_FAC_EXPONENT], fac, 5);
    return converted(rom, address, registers);
}

static void from_integers(Rom *rom) {
    assert_exactly(converted(rom, ROM_INT8FAC, (Cpu){.a = 200}), -56);
    assert_exactly(converted(rom, ROM_UINT8FAC, (Cpu){.a = 7, .y = 200}), 200);
    assert_exactly(converted(rom, ROM_INT16FAC, (Cpu){.a = 0x80, .y = 0}), -32768);
    assert_exactly(converted(rom, ROM_INT16FAC_ALT, (Cpu){.a = 1, .y = 2}), 258);
    converted(rom, ROM_UINT24_LOAD, (Cpu){.y = 0x81, .x = 2, .a = 3, .p = FLAG_CARRY});
    assert_exactly(converted(rom, ROM_UINT24FAC, rom->machine.cpu), 0x810203);

    const Cpu carry_set = {.x = 0x90, .p = FLAG_CARRY};
    const Cpu carry_clear = {.x = 0x90};
    assert_exactly(from_mantissa(rom, ROM_SIGNED_FAC, "\0\xFF\xFE\1\1", carry_set), -2);
    assert_exactly(from_mantissa(rom, ROM_UNSIGNED_FAC, "\0\xFF\xFE\1\1", carry_set), 65534);
    assert_exactly(from_mantissa(rom, ROM_NORMALIZE, "\xA0\xFF\xFF\xFF\xFE", carry_set),
                   0xFFFFFFFE);
    assert_exactly(from_mantissa(rom, ROM_NORMALIZE, "\xA0\xFF\xFF\xFF\xFE", carry_clear), -2);
}

// The 16 bits in A and Y, or -1 after ILLEGAL QUANTITY.
static int to_integer(Rom *rom, uint16_t address, double value) {
    rom_set_fac(rom, value);
    int ending = rom_call(rom, address);
    return ending == ROM_ILLEGAL_QUANTITY ? -1 : rom->machine.cpu.a << 8 | rom->machine.cpu.y;
}

static void to_integers(Rom *rom) {
    assert_int_equal(to_integer(rom, ROM_FACINT16, 32767.5), 0x7FFF);
    assert_int_equal(to_integer(rom, ROM_FACINT16, -2.5), 0xFFFD);
    assert_int_equal(to_integer(rom, ROM_FACINT16, -32768), 0x8000);
    assert_int_equal(to_integer(rom, ROM_FACINT16, -32768.5), -1);
    assert_int_equal(to_integer(rom, ROM_FACINT16, 32768), -1);
    assert_int_equal(to_integer(rom, ROM_FACUINT16, 65534.5), 0xFFFE);
    assert_int_equal(machine_peek_word(&rom->machine, ROM_UINT16_RESULT), 0xFFFE);
    assert_int_equal(to_integer(rom, ROM_FACUINT16, 65536), -1);
    assert_int_equal(to_integer(rom, ROM_FACUINT16, -0.5), -1);
}

static double series_at_two(Rom *rom, uint16_t address) {
    rom->machine.ram[RESULT_AT] = 2;
    for (int i = 0; i < 3; i++) {
        rom_put_float(rom, (uint16_t)(RESULT_AT + 1 + i * ROM_FLOAT_SIZE), 3 + 2 * i);
    }
    rom_set_fac(rom, 2);
    return converted(rom, address, (Cpu){.a = RESULT_AT & 0xFF, .y = RESULT_AT >> 8});
}

static void series_and_seeds(Rom *rom) {
    assert_exactly(series_at_two(rom, ROM_POLY), 3 * 4 + 5 * 2 + 7);
    assert_exactly(series_at_two(rom, ROM_POLYODD), 3 * 32 + 5 * 8 + 7 * 2);

    const double operands[] = {-7, 1, -7, 1};
    double results[COUNT(operands)];
    for (size_t i = 0; i < COUNT(operands); i++) {
        rom_set_fac(rom, operands[i]);
        results[i] = converted(rom, ROM_RND, (Cpu){0});
    }
    assert_true(results[0] != results[1]);
    assert_exactly(results[2], results[0]);
    assert_exactly(results[3], results[1]);
}

static void text(Rom *rom) {
    const struct {
        const char *text;
        double value;
        int length;
    } readings[] = {
        {"+12", 12, 3}, {"- 15.5", -15.5, 6}, {"1 000", 1000, 5}, {"25 E -1", 2.5, 7},
        {"", 0, 0},     {".", 0, 1},          {"E5", 0, 2},       {"1E", 1, 2},
        {"1:2", 1, 1},  {"1.5.5", 1.5, 3},    {"2e3", 2, 1},      {"--5", 0, 1},
    };
    for (size_t i = 0; i < COUNT(readings); i++) {
        assert_int_equal(rom_parse(rom, readings[i].text), RETURNED);
        assert_exactly(nearest_float(rom_fac(rom)), readings[i].value);
        assert_int_equal(machine_peek_word(&rom->machine, ROM_TXTPTR) - TEXT_AT,
                         readings[i].length);
    }

    const struct {
        double value;
        const char *text;
    } writings[] = {
        {0, " 0"},
        {-0.25, "-.25"},
        {100, " 100"},
        {0x1p-6, " .015625"},
        {0x1p-7, " 7.8125E-03"},
        {999999999.75, " 1E+09"},
        {-0x1p40, "-1.09951163E+12"},
    };
    for (size_t i = 0; i < COUNT(writings); i++) {
        rom_set_fac(rom, writings[i].value);
        rom_call(rom, ROM_FACSTR);
        assert_string_equal(rom_text(rom), writings[i].text);
        assert_int_equal(rom->machine.cpu.y << 8 | rom->machine.cpu.a, ROM_FACSTR_TEXT);
    }
}

static void constants(Rom *rom) {
    const struct {
        uint16_t address;
        double value;
    } all[] = {
        {ROM_FLOAT_PI, M_PI},
        {ROM_FLOAT_MINUS_32768, -32768},
        {ROM_FLOAT_ONE, 1},
        {ROM_FLOAT_SQRT_HALF, M_SQRT1_2},
        {ROM_FLOAT_SQRT_TWO, M_SQRT2},
        {ROM_FLOAT_MINUS_HALF, -0.5},
        {ROM_FLOAT_LN_TWO, M_LN2},
        {ROM_FLOAT_TEN, 10},
        {ROM_FLOAT_HALF, 0.5},
        {ROM_FLOAT_LOG2_E, M_LOG2E},
        {ROM_FLOAT_HALF_PI, M_PI_2},
        {ROM_FLOAT_TWO_PI, 2 * M_PI},
        {ROM_FLOAT_QUARTER, 0.25},
        {ROM_FLOAT_ZERO, 0},
    };
    for (size_t i = 0; i < COUNT(all); i++) {
        double best = nearest_float(all[i].value);
        assert_true(fabs(rom_float_at(rom, all[i].address) - best) <= last_bit(best));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH(moves),
        ON_BOTH(rounding),
        ON_BOTH(the_four_operations),
        ON_BOTH(operations_on_fac_and_arg),
        ON_BOTH(signs_and_comparisons),
        ON_BOTH(from_integers),
        ON_BOTH(to_integers),
        ON_BOTH(series_and_seeds),
        ON_BOTH(text),
        ON_BOTH(constants),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
