// The screen editor: its control codes, and its lines of two rows.
#include "emu/video.h"
#include "tests/roms/fixture.h"

#include <string.h>

#define FULL_ROW "0123456789012345678901234567890123456789"

static void assert_cursor(Rom *rom, int row, int column) {
    rom_call_from(rom, ROM_KERNAL_PLOT, (Cpu){.p = FLAG_CARRY});
    assert_int_equal(rom->machine.cpu.x, row);
    assert_int_equal(rom->machine.cpu.y, column);
}

static void the_cursor_moves_and_deletes(Rom *rom) {
    rom_print(rom, "\x93\x91\x9D\x11\x1D\x1DWXYZ\x9D\x9D\x14\x91!");
    assert_string_equal(rom_row(rom, 0), "   !");
    assert_string_equal(rom_row(rom, 1), "  WYZ");
    rom_call_from(rom, ROM_KERNAL_PLOT, (Cpu){.x = 24, .y = 38});
    rom_print(rom, "Q");
    assert_int_equal(video_cell(&rom->machine, 24, 38).code, 'Q' - '@');
}

static void a_line_may_take_two_rows(Rom *rom) {
    rom_print(rom, "\x93" FULL_ROW "XY");
    assert_cursor(rom, 1, 42);
    rom_print(rom, "\x13\r");
    assert_cursor(rom, 2, 0);
}

static void colours_case_and_quotes(Rom *rom) {
    const Machine *machine = &rom->machine;
    rom_print(rom, "\x93\x1CR\x9EY\"\x05\"\x0E");
    assert_int_equal(video_cell(machine, 0, 0).colour, 2);
    assert_int_equal(video_cell(machine, 0, 4).colour, 7);
    assert_int_equal(video_cell(machine, 0, 3).code, 0x85);
    assert_int_equal(video_characters_address(machine), 0x1800);
    rom_print(rom, "\x8E");
    assert_int_equal(video_characters_address(machine), 0x1000);
}

static void scrolling_spares_the_zero_page(Rom *rom) {
    enum { FIRST = 0xA3, COUNT = 0xC5 - FIRST };
    uint8_t marks[COUNT];
    memset(marks, 0xA5, sizeof marks);
    memcpy(&rom->machine.ram[FIRST], marks, sizeof marks);
    rom_call_from(rom, ROM_KERNAL_PLOT, (Cpu){.x = 24});
    rom_print(rom, "UP\r");
    assert_string_equal(rom_row(rom, 23), "UP");
    assert_memory_equal(&rom->machine.ram[FIRST], marks, sizeof marks);
}

static void do_something(Rom *rom, Random random) {
    const char codes[] = "\r\r\x8D\x11\x11\x91\x1D\x9D\x9D\x14\x12\x92\x05\x1C\x13\"";
    const char characters[] = "Aa~ \xA5\xC1\xDE\xE0\xFF";
    const int lengths[] = {1, 2, 7, 39, 40, 41};
    int kind = (int)random_between(&random, 0, 9);
    if (kind == 0) {
        Cpu place = {.x = (uint8_t)random_between(&random, 0, VIDEO_ROWS - 1)};
        place.y = (uint8_t)random_between(&random, 0, VIDEO_COLUMNS - 1);
        rom_call_from(rom, ROM_KERNAL_PLOT, place);
        return;
    }
    const char *choice = kind <= 5 ? codes : characters;
    const char text[] = {choice[random_between(&random, 0, (int)strlen(choice) - 1)], '\0'};
    for (int left = lengths[random_between(&random, 0, kind <= 5 ? 2 : 5)]; left > 0; left--) {
        rom_print(rom, text);
    }
}

TEST(random_printing_gives_the_screen_that_commodores_images_give) {
    static Rom theirs;
    theirs = *commodore_rom();
    Rom *ours = our_rom();
    rom_print(&theirs, "\x93");
    for (long step = 0; step < random_trials(3000); step++) {
        do_something(&theirs, random_stream((uint64_t)step));
        do_something(ours, random_stream((uint64_t)step));
        assert_memory_equal(&ours->machine.ram[0x0400], &theirs.machine.ram[0x0400], 1000);
        assert_memory_equal(ours->machine.colour_ram, theirs.machine.colour_ram, 1000);
        assert_cursor(ours, theirs.machine.ram[ROM_CURSOR_ROW],
                      theirs.machine.ram[ROM_CURSOR_COLUMN]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH(the_cursor_moves_and_deletes),
        ON_BOTH(a_line_may_take_two_rows),
        ON_BOTH(colours_case_and_quotes),
        ON_BOTH(scrolling_spares_the_zero_page),
        cmocka_unit_test(random_printing_gives_the_screen_that_commodores_images_give),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
