// What the images offer besides the math: start-up, interrupts, keys, the screen and errors.
#include "emu/boot.h"
#include "tests/roms/fixture.h"

#include <string.h>

enum { SCREEN = 0x0400, COLUMNS = 40, ROWS = 25, SECOND = 985248, HANDLER = 0x3000 };
enum { INC_ZERO_PAGE = 0xE6, JMP = 0x4C, HALT = 0x02, COUNTER = 0xFB };

// With the timer running and the default error handler.
static Machine *fresh_machine(void) {
    static Machine machine;
    Problem problem;
    assert_true(machine_boot(&machine, our_images(), &problem));
    return &machine;
}

static void print(Machine *machine, const char *text) {
    for (; *text; text++) {
        machine->cpu.a = (uint8_t)*text;
        Cpu before = machine->cpu;
        assert_int_equal(machine_call(machine, ROM_CHROUT, SECOND), STOP_RETURN);
        assert_int_equal(machine->cpu.a, before.a);
        assert_int_equal(machine->cpu.x << 8 | machine->cpu.y, before.x << 8 | before.y);
    }
}

static void assert_row(const Machine *machine, int row, const char *text) {
    for (size_t column = 0; column < COLUMNS; column++) {
        assert_int_equal(machine->ram[SCREEN + (size_t)row * COLUMNS + column],
                         column < strlen(text) ? text[column] & 0x3F : ' ');
    }
}

static int jiffies(const Machine *machine) {
    const uint8_t *clock = &machine->ram[ROM_JIFFY_CLOCK];
    return clock[0] << 16 | clock[1] << 8 | clock[2];
}

TEST(reset_leaves_the_usual_map_and_a_blank_screen) {
    Machine *machine = fresh_machine();
    assert_int_equal(machine_peek(machine, 0), 0x2F);
    assert_int_equal(machine_peek(machine, ROM_CPU_PORT), 0x37);
    assert_int_equal(machine_peek_word(machine, ROM_IRQ_VECTOR), ROM_IRQ_DEFAULT);
    for (int row = 0; row < ROWS; row++) {
        assert_row(machine, row, "");
    }
}

TEST(chrget_skips_blanks_and_sorts_characters) {
    Rom *rom = our_rom();
    for (int character = 0; character < 256; character++) {
        rom_parse(rom, "");
        memcpy(&rom->machine.ram[TEXT_AT], "        ", 8);
        rom->machine.ram[TEXT_AT + 8] = (uint8_t)(character == ' ' ? 0 : character);
        rom_call(rom, ROM_CHRGET);
        uint8_t got = rom->machine.cpu.a;
        assert_int_equal(got, rom->machine.ram[TEXT_AT + 8]);
        assert_int_equal(!(rom->machine.cpu.p & FLAG_CARRY), got >= '0' && got <= '9');
        assert_int_equal(!!(rom->machine.cpu.p & FLAG_ZERO), got == 0 || got == ':');
    }
}

TEST(the_clock_ticks_sixty_times_a_second_and_wraps_at_midnight) {
    Machine *machine = fresh_machine();
    memcpy(&machine->ram[ROM_JIFFY_CLOCK], "\x4F\x19\xE2", 3); // Half a second to go.
    machine_run(machine, 10 * (uint64_t)SECOND);
    assert_in_range(jiffies(machine), 569, 571);
}

// Points a vector at a handler that counts and then jumps on.
static void hook(Machine *machine, uint16_t vector, uint16_t then) {
    const uint8_t handler[] = {INC_ZERO_PAGE, COUNTER, JMP, (uint8_t)then, (uint8_t)(then >> 8)};
    memcpy(&machine->ram[HANDLER], handler, sizeof handler);
    machine->ram[vector] = HANDLER & 0xFF;
    machine->ram[vector + 1] = HANDLER >> 8;
}

TEST(an_irq_handler_can_leave_by_either_exit) {
    for (int keeps_time = 0; keeps_time < 2; keeps_time++) {
        Machine *machine = fresh_machine();
        int start = jiffies(machine);
        hook(machine, ROM_IRQ_VECTOR, keeps_time ? ROM_IRQ_DEFAULT : ROM_IRQ_ACKNOWLEDGE);
        machine_run(machine, SECOND);
        assert_in_range(machine->ram[COUNTER], 59, 61);
        assert_int_equal(jiffies(machine) - start, keeps_time * machine->ram[COUNTER]);
    }
}

TEST(interrupts_leave_a_calculation_alone) {
    Rom *rom = our_rom();
    Machine *machine = &rom->machine;
    hook(machine, ROM_NMI_VECTOR, machine_peek_word(machine, ROM_NMI_VECTOR));
    rom_set_fac(rom, 2);
    rom_call(rom, ROM_LOG);
    double undisturbed = rom_fac(rom);

    rom_set_fac(rom, 2);
    machine_enter(machine, ROM_LOG);
    int nmis = 0;
    for (; machine_run(machine, 301) == STOP_BUDGET; nmis++) {
        machine_force_irq(machine);
        machine_force_nmi(machine);
    }
    assert_exactly(rom_fac(rom), undisturbed);
    assert_true(nmis > 10);
    assert_in_range(machine->ram[COUNTER], nmis - 1, nmis);
}

TEST(getin_gives_keys_in_order_and_then_zero) {
    Rom *rom = our_rom();
    const char keys[] = "0123456789";
    for (const char *key = keys; *key; key++) {
        assert_true(machine_type(&rom->machine, (uint8_t)*key));
    }
    for (size_t i = 0; i < sizeof keys; i++) {
        rom_call(rom, ROM_GETIN);
        assert_int_equal(rom->machine.cpu.a, keys[i]);
        assert_int_equal(rom->machine.cpu.p & (FLAG_ZERO | FLAG_CARRY | FLAG_NO_IRQ),
                         keys[i] ? 0 : FLAG_ZERO);
    }
}

// The machine has no keyboard, so this plays one through the CIA's port for a whole IRQ. A bit of
// `held` stands for each key: eight times its column, plus its row.
static void hold_keys(Machine *machine, uint64_t held) {
    enum { KEY_COLUMNS = 0xDC00, KEY_ROWS = 0xDC01, ROWS_DIRECTION = 0xDC03 };
    machine_poke(machine, ROWS_DIRECTION, 0xFF);
    machine_force_irq(machine);
    do {
        uint8_t rows = 0;
        for (int column = 0; column < 8; column++) {
            if (!(machine_peek(machine, KEY_COLUMNS) >> column & 1)) {
                rows |= (uint8_t)(held >> 8 * column);
            }
        }
        machine_poke(machine, KEY_ROWS, (uint8_t)~rows);
        machine_step(machine);
    } while (machine->cpu.p & FLAG_NO_IRQ);
}

static void type_every_key(Machine *machine, uint8_t *codes) {
    enum { LEFT_SHIFT = 15, CONTROL = 58, COMMODORE = 61 };
    for (int shifted = 0; shifted < 2; shifted++) {
        for (int key = 0; key < 64; key++) {
            uint64_t held = (uint64_t)shifted << LEFT_SHIFT | (uint64_t)1 << key;
            machine->ram[KEY_COUNT] = 0;
            machine->ram[KEY_BUFFER] = 0;
            if (key != CONTROL && key != COMMODORE) {
                hold_keys(machine, held);
                hold_keys(machine, held);
                hold_keys(machine, 0);
            }
            assert_true(machine->ram[KEY_COUNT] <= 1);
            *codes++ = machine->ram[KEY_BUFFER];
        }
    }
}

TEST(the_irq_reads_the_keyboard) {
    uint8_t codes[128];
    type_every_key(&our_rom()->machine, codes);
    assert_memory_equal(&codes[32], "9IJ0MKON+PL-.:@,", 16);
    assert_int_equal(codes[64 + 27], '(');
    assert_memory_equal(&codes[2], "\x1D\x88\x85\x86\x87\x11", 6); // Cursor and function keys.
    assert_memory_equal(&codes[64 + 2], "\x9D\x8C\x89\x8A\x8B\x91", 6);
    assert_int_equal(codes[63], 3); // RUN/STOP.
}

TEST(the_scan_leaves_port_1_selected_and_takes_no_button_for_a_key) {
    Machine *machine = &our_rom()->machine;
    hold_keys(machine, 1 << 10);
    assert_int_equal(machine_peek(machine, 0xDC00), 0x7F);
    machine->ram[KEY_COUNT] = 0;
    machine->control_ports[CONTROL_PORT_1].closed = JOYSTICK_FIRE;
    hold_keys(machine, 0);
    assert_int_equal(machine_peek(machine, 0xDC00), 0x7F);
    assert_int_equal(machine->ram[KEY_COUNT], 0);
}

static void the_scan_lets_as_many_keys_wait_as_0289_says(Rom *rom) {
    Machine *machine = &rom->machine;
    for (uint8_t most = 0; most < 3; most++) {
        machine->ram[0x0289] = most;
        machine->ram[KEY_COUNT] = 0;
        for (int key = 9; key < 14; key++) {
            hold_keys(machine, 1U << key);
            hold_keys(machine, 0);
        }
        assert_int_equal(machine->ram[KEY_COUNT], most);
    }
}

TEST(keys_give_the_codes_that_they_give_on_commodores_images) {
    uint8_t ours[128];
    uint8_t theirs[128];
    type_every_key(&commodore_rom()->machine, theirs);
    type_every_key(&our_rom()->machine, ours);
    assert_memory_equal(ours, theirs, sizeof ours);
}

TEST(chrout_wraps_scrolls_and_clears) {
    Machine *machine = fresh_machine();
    print(machine, "GONE\rTOP\r0123456789012345678901234567890123456789WRAPPED");
    for (int row = 3; row < ROWS; row++) {
        print(machine, "\r");
    }
    print(machine, "LAST\r");
    assert_row(machine, ROWS - 3, "");
    assert_row(machine, 0, "0123456789012345678901234567890123456789");
    assert_row(machine, 1, "WRAPPED");
    assert_row(machine, ROWS - 2, "LAST");
    assert_row(machine, ROWS - 1, "");

    print(machine, "\x93\x12Z\x92Z\xDA");
    assert_memory_equal(&machine->ram[SCREEN], "\x9A\x1A\x5A ", 4);
    assert_row(machine, 1, "");
}

TEST(the_kernal_works_with_basic_mapped_out) {
    Machine *machine = fresh_machine();
    machine_poke(machine, ROM_CPU_PORT, 0x36);
    memset(&machine->ram[0xA000], HALT, ROM_SIZE);
    machine_type(machine, 'K');
    machine_force_nmi(machine);
    assert_int_equal(machine_run(machine, SECOND / 20), STOP_BUDGET);
    assert_row(machine, 0, "K");
}

TEST(every_entry_of_the_jump_table_returns_with_basic_mapped_out) {
    for (unsigned entry = ROM_KERNAL_CINT; entry <= ROM_KERNAL_IOBASE; entry += 3) {
        Machine *machine = fresh_machine();
        machine_poke(machine, ROM_CPU_PORT, 0x36);
        memset(machine->roms.basic, HALT, ROM_SIZE);
        memset(&machine->ram[0xA000], HALT, ROM_SIZE);
        machine_type(machine, '\r');
        machine->cpu.p = FLAG_NO_IRQ | FLAG_CARRY;
        machine->cpu.y = HANDLER >> 8;
        assert_int_equal(machine_call(machine, (uint16_t)entry, SECOND), STOP_RETURN);
    }
}

TEST(strings_and_numbers_are_printed) {
    Rom *rom = our_rom();
    memcpy(&rom->machine.ram[TEXT_AT], "THE MOST IS ", sizeof "THE MOST IS ");
    rom->machine.cpu = (Cpu){.a = TEXT_AT & 0xFF, .y = TEXT_AT >> 8};
    rom_call(rom, ROM_PRINT_STRING);
    rom->machine.cpu = (Cpu){.a = 0xFF, .x = 0xFE};
    rom_call(rom, ROM_PRINT_UINT16);
    assert_row(&rom->machine, 0, "THE MOST IS 65534");
}

TEST(an_untrapped_error_is_printed_and_keys_are_taken_again) {
    const uint8_t errors[] = {ROM_OVERFLOW, ROM_DIVISION_BY_ZERO, ROM_ILLEGAL_QUANTITY, 1};
    const char *texts[] = {"?OVERFLOW ERROR", "?DIVISION BY ZERO ERROR", "?ILLEGAL QUANTITY ERROR",
                           "?ERROR"};
    for (size_t i = 0; i < COUNT(errors); i++) {
        Machine *machine = fresh_machine();
        machine->cpu.x = errors[i];
        machine->cpu.pc = ROM_RAISE_ERROR;
        machine_type(machine, 'K');
        assert_int_equal(machine_run(machine, SECOND / 50), STOP_BUDGET);
        assert_row(machine, 1, texts[i]);
        assert_row(machine, 2, "K");
    }
}

TEST(missing_routines_halt) {
    const Machine *machine = fresh_machine();
    const uint16_t missing[] = {0xA7AE, 0xA7E4, 0xA871, 0xAD8A, 0xAD9E, 0xAEFD, 0xB08B, 0xB79E};
    for (size_t i = 0; i < COUNT(missing); i++) {
        assert_int_equal(machine_peek(machine, missing[i]), HALT);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_leaves_the_usual_map_and_a_blank_screen),
        cmocka_unit_test(chrget_skips_blanks_and_sorts_characters),
        cmocka_unit_test(the_clock_ticks_sixty_times_a_second_and_wraps_at_midnight),
        cmocka_unit_test(an_irq_handler_can_leave_by_either_exit),
        cmocka_unit_test(interrupts_leave_a_calculation_alone),
        cmocka_unit_test(getin_gives_keys_in_order_and_then_zero),
        cmocka_unit_test(the_irq_reads_the_keyboard),
        cmocka_unit_test(the_scan_leaves_port_1_selected_and_takes_no_button_for_a_key),
        ON_BOTH(the_scan_lets_as_many_keys_wait_as_0289_says),
        cmocka_unit_test(keys_give_the_codes_that_they_give_on_commodores_images),
        cmocka_unit_test(chrout_wraps_scrolls_and_clears),
        cmocka_unit_test(the_kernal_works_with_basic_mapped_out),
        cmocka_unit_test(every_entry_of_the_jump_table_returns_with_basic_mapped_out),
        cmocka_unit_test(strings_and_numbers_are_printed),
        cmocka_unit_test(an_untrapped_error_is_printed_and_keys_are_taken_again),
        cmocka_unit_test(missing_routines_halt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
