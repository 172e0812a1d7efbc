#include "emu/video.h"
#include "tests/emu/bare.h"

enum { VIC = 0xD000, COLOUR_RAM = 0xD800, CIA2 = 0xDD00 };

static int raster_line(const Machine *machine) {
    return machine_peek(machine, VIC + VIC_CONTROL) >> 7 << 8 |
           machine_peek(machine, VIC + VIC_RASTER);
}

TEST(the_raster_runs_through_312_lines_of_63_cycles) {
    Machine *machine = bare_machine();
    for (int line = 0; line < 700; line++) {
        assert_int_equal(raster_line(machine), line % 312);
        bare_wait(machine, 63);
    }
}

TEST(the_raster_interrupts_once_a_frame_and_asl_acknowledges_it) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JMP, WORD(CODE));
    PUT(machine, IRQ_HANDLER, INY, ASL_ABSOLUTE, WORD(VIC + VIC_RAISED), LDA_ABSOLUTE,
        WORD(VIC + VIC_RASTER), RTI);
    machine_poke(machine, VIC + VIC_RASTER, 100);
    machine_poke(machine, VIC + VIC_ENABLED, 1);
    machine_run(machine, 10UL * VIC_FRAME_CYCLES);
    assert_int_equal(machine->cpu.y, 10);
    assert_int_equal(machine->cpu.a, 100);
}

TEST(the_picture_comes_from_the_chosen_bank_even_under_io) {
    Machine *machine = bare_machine();
    machine_poke(machine, CIA2 + CIA_DIRECTION_A, 0x03);
    machine_poke(machine, CIA2 + CIA_PORT_A, 0x00);
    machine_poke(machine, VIC + VIC_MEMORY, 0x34);
    machine_poke(machine, VIC + VIC_BORDER, 0xF6);
    machine_poke(machine, VIC + VIC_BACKGROUND, 0x0B);
    machine_poke(machine, COLOUR_RAM + 999, 0x27);
    PUT(machine, 0xCC00 + 999, 200);
    PUT(machine, 0xD000 + 200 * 8 + 7, 0x3C);

    assert_int_equal(video_screen_address(machine), 0xCC00);
    assert_int_equal(video_characters_address(machine), 0xD000);
    assert_int_equal(video_cell(machine, 24, 39).code, 200);
    assert_int_equal(video_cell(machine, 24, 39).colour, 7);
    assert_int_equal(video_glyph_row(machine, 200, 7), 0x3C);
    assert_int_equal(video_border(machine), 6);
    assert_int_equal(video_background(machine), 11);
}

TEST(the_character_rom_hides_ram_from_the_vic) {
    Machine *machine = bare_machine();
    machine_poke(machine, VIC + VIC_MEMORY, 0x15);
    PUT(machine, 0x1000, 0xFF);
    assert_int_equal(video_screen_address(machine), 0x0400);
    assert_int_equal(video_characters_address(machine), 0x1000);
    assert_int_equal(video_glyph_row(machine, 0, 0), 0);
}

TEST(sprite_registers_read_back_but_for_the_collisions) {
    Machine *machine = bare_machine();
    const uint16_t cases[][2] = {{0xD000, 0x05}, {0xD010, 0x05}, {0xD015, 0x05}, {0xD027, 0xF5},
                                 {0xD016, 0xC5}, {0xD013, 0x00}, {0xD01E, 0x00}, {0xD01F, 0x00}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        bare_store(machine, cases[i][0], 0x05);
        assert_int_equal(bare_load(machine, cases[i][0]), cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_raster_runs_through_312_lines_of_63_cycles),
        cmocka_unit_test(the_raster_interrupts_once_a_frame_and_asl_acknowledges_it),
        cmocka_unit_test(the_picture_comes_from_the_chosen_bank_even_under_io),
        cmocka_unit_test(the_character_rom_hides_ram_from_the_vic),
        cmocka_unit_test(sprite_registers_read_back_but_for_the_collisions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
