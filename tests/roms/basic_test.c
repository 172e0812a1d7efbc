// What compiled BASIC calls for PRINT, INPUT and TI$, on both pairs of images.
#include "emu/boot.h"
#include "tests/roms/fixture.h"

#include <string.h>

static void printing(Rom *rom) {
    rom_print(rom, "\x93ZZZZZZ\x13");
    rom_set_fac(rom, -1.5);
    rom_call(rom, ROM_PRINT_FAC);
    assert_string_equal(rom_row(rom, 0), "-1.5ZZ");

    rom_point_at_text(rom, "ABCD");
    rom_call_from(rom, ROM_PRINT_COUNTED, (Cpu){.a = 3});
    rom_call_from(rom, ROM_PRINT_COUNTED_X, (Cpu){.x = 0});
    rom_call(rom, ROM_PRINT_RIGHT);
    rom_call_from(rom, ROM_PRINT_COUNTED_X, (Cpu){.x = 2});
    rom_call_from(rom, ROM_PRINT_CHARACTER, (Cpu){.a = '!'});
    rom_call_from(rom, ROM_SCREEN_PRINT, (Cpu){.a = '?'});
    rom_call(rom, ROM_PRINT_RETURN);
    rom_call(rom, ROM_PRINT_EXTRA_IGNORED);
    assert_string_equal(rom_row(rom, 1), "ABC AB!?");
    assert_string_equal(rom_row(rom, 2), "?EXTRA IGNORED");
    assert_int_equal(rom->machine.ram[ROM_CURSOR_ROW], 3);
}

static void a_file_gets_a_blank_for_a_step_right(Rom *rom) {
    rom_print(rom, "\x93ZZ\x13");
    rom->machine.ram[ROM_BASIC_FILE] = 1;
    rom_call(rom, ROM_PRINT_RIGHT);
    assert_string_equal(rom_row(rom, 0), " Z");
}

static void input(Rom *rom) {
    const char *cases[][2] = {
        {"12,X  \r", "12,X"},
        {"\r", ""},
        {" 1\0242\r", " 2"},
        {"AB\x9DZ\xC1\xFF\r", "AZ\xC1\xFF"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        rom_print(rom, "\x93NAME? ");
        for (const char *key = cases[i][0]; *key; key++) {
            machine_type(&rom->machine, (uint8_t)*key);
        }
        assert_int_equal(rom_call(rom, ROM_INPUT_LINE), RETURNED);
        assert_string_equal((char *)&rom->machine.ram[ROM_LINE_BUFFER], cases[i][1]);
        assert_int_equal(rom->machine.cpu.y << 8 | rom->machine.cpu.x, ROM_LINE_BUFFER - 1);
        assert_int_equal(rom->machine.ram[ROM_CURSOR_ROW], 1);
    }
}

static void the_clock_as_text(Rom *rom) {
    enum { DIGITS_BEFORE_POINT = 0x5D, WRITTEN_EXPONENT = 0x5E };
    const struct {
        const char *text;
        int seconds;
    } times[] = {{"000000", 0}, {"010203", 3723}, {"190909", 68949}, {"235959", 86399}};
    uint8_t *ram = rom->machine.ram;
    for (size_t i = 0; i < COUNT(times); i++) {
        rom_point_at_text(rom, times[i].text);
        assert_int_equal(rom_call(rom, ROM_TEXT_TO_CLOCK), RETURNED);
        rom_call(rom, ROM_KERNAL_RDTIM);
        const Cpu *cpu = &rom->machine.cpu;
        assert_int_equal(cpu->y << 16 | cpu->x << 8 | cpu->a, 60 * times[i].seconds);

        rom_call(rom, ROM_CLOCK_LOAD);
        ram[DIGITS_BEFORE_POINT] = 6;
        ram[WRITTEN_EXPONENT] = 0;
        ram[ROM_CLOCK_TEXT_AT] = 0xFF;
        rom_call_from(rom, ROM_CLOCK_TO_TEXT, (Cpu){.y = ROM_CLOCK_DIGITS});
        assert_string_equal((char *)&ram[ROM_FACSTR_TEXT - 1], times[i].text);
    }
}

static void memory_pointers(Rom *rom) {
    assert_int_equal(machine_peek_word(&rom->machine, 0x2B), 0x0801);
    assert_int_equal(machine_peek_word(&rom->machine, 0x33), 0xA000);
    assert_int_equal(machine_peek_word(&rom->machine, 0x37), 0xA000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH(printing),        ON_BOTH(a_file_gets_a_blank_for_a_step_right),
        ON_BOTH(input),           ON_BOTH(the_clock_as_text),
        ON_BOTH(memory_pointers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
