// The KERNAL's jump table on a machine with no drive, on both pairs of images.
#include "emu/boot.h"
#include "tests/roms/fixture.h"

enum { KEYBOARD = 0, SCREEN = 3, DRIVE = 8, NO_ERROR = 0 };

static int error_of(Rom *rom, uint16_t entry, Cpu registers) {
    assert_int_equal(rom_call_from(rom, entry, registers), RETURNED);
    return rom->machine.cpu.p & FLAG_CARRY ? rom->machine.cpu.a : NO_ERROR;
}

static void describe_file(Rom *rom, uint8_t number, uint8_t device, uint8_t name_length) {
    rom_call_from(rom, ROM_KERNAL_SETLFS, (Cpu){.a = number, .x = device, .y = 2});
    rom_call_from(rom, ROM_KERNAL_SETNAM, (Cpu){.a = name_length, .y = TEXT_AT >> 8});
}

static int open_file(Rom *rom, uint8_t number, uint8_t device, uint8_t name_length) {
    describe_file(rom, number, device, name_length);
    return error_of(rom, ROM_KERNAL_OPEN, (Cpu){0});
}

static void the_table_of_files(Rom *rom) {
    assert_int_equal(open_file(rom, 0, SCREEN, 0), 6);
    for (uint8_t number = 1; number <= 10; number++) {
        assert_int_equal(open_file(rom, number, number == 10 ? KEYBOARD : SCREEN, 0), NO_ERROR);
    }
    assert_int_equal(open_file(rom, 4, SCREEN, 0), 2);
    assert_int_equal(open_file(rom, 11, SCREEN, 0), 1);
    assert_int_equal(error_of(rom, ROM_KERNAL_CLOSE, (Cpu){.a = 4}), NO_ERROR);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKOUT, (Cpu){.x = 4}), 3);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKOUT, (Cpu){.x = 10}), 7);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKIN, (Cpu){.x = 10}), NO_ERROR);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKOUT, (Cpu){.x = 9}), NO_ERROR);
    rom_call(rom, ROM_KERNAL_CLALL);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKIN, (Cpu){.x = 9}), 3);
}

static void there_is_no_drive(Rom *rom) {
    rom_call_from(rom, ROM_KERNAL_SETMSG, (Cpu){0});
    assert_int_equal(open_file(rom, 1, DRIVE, 0), NO_ERROR);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKOUT, (Cpu){.x = 1}), 5);
    assert_int_equal(open_file(rom, 2, DRIVE, 1), 5);
    rom_call(rom, ROM_KERNAL_READST);
    assert_int_equal(rom->machine.cpu.a, 0x80);

    const uint8_t cases[][3] = {{DRIVE, 1, 5}, {DRIVE, 0, 8}, {SCREEN, 1, 9}, {KEYBOARD, 1, 9}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe_file(rom, 3, cases[i][0], cases[i][1]);
        assert_int_equal(error_of(rom, ROM_KERNAL_LOAD, (Cpu){0}), cases[i][2]);
        assert_int_equal(error_of(rom, ROM_KERNAL_SAVE, (Cpu){.a = 0x2B, .y = 9}), cases[i][2]);
    }
}

static int status_of(Rom *rom) {
    rom_call(rom, ROM_KERNAL_READST);
    return rom->machine.cpu.a;
}

static void a_serial_device_is_missed_only_when_something_is_sent(Rom *rom) {
    enum { PRINTER = 4, NOT_PRESENT = 5, SILENT = 0x80 };
    const struct {
        uint8_t name_length, secondary, open_error, open_status, close_status;
    } cases[] = {
        {1, 0, NOT_PRESENT, SILENT, SILENT},
        {1, 127, NOT_PRESENT, SILENT, SILENT},
        {1, 128, NO_ERROR, 0, 0},
        {1, 255, NO_ERROR, 0, 0},
        {0, 2, NO_ERROR, 0, SILENT},
        {0, 255, NO_ERROR, 0, 0},
    };
    rom_call_from(rom, ROM_KERNAL_SETMSG, (Cpu){0});
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe_file(rom, 1, PRINTER, cases[i].name_length);
        rom_call_from(rom, ROM_KERNAL_SETLFS, (Cpu){.a = 1, .x = PRINTER, .y = cases[i].secondary});
        assert_int_equal(error_of(rom, ROM_KERNAL_OPEN, (Cpu){0}), cases[i].open_error);
        assert_int_equal(status_of(rom), cases[i].open_status);
        assert_int_equal(error_of(rom, ROM_KERNAL_CLOSE, (Cpu){.a = 1}), NO_ERROR);
        assert_int_equal(status_of(rom), cases[i].close_status);
    }
    assert_int_equal(error_of(rom, ROM_KERNAL_OPEN, (Cpu){0}), NO_ERROR);
    assert_int_equal(error_of(rom, ROM_KERNAL_CHKOUT, (Cpu){.x = 1}), NOT_PRESENT);
    assert_int_equal(error_of(rom, ROM_KERNAL_CLOSE, (Cpu){.a = 1}), NO_ERROR);
    assert_int_equal(status_of(rom), SILENT); // CLOSE leaves it as it was.
}

static void the_screen_can_be_read_as_a_file(Rom *rom) {
    rom_print(rom, "\x93HI\x13");
    open_file(rom, 1, SCREEN, 0);
    rom_call_from(rom, ROM_KERNAL_CHKIN, (Cpu){.x = 1});
    rom_call(rom, ROM_CHRIN);
    assert_int_equal(rom->machine.cpu.a, 'H');
    rom_call(rom, ROM_GETIN);
    assert_int_equal(rom->machine.cpu.a, 'I');
    rom_call(rom, ROM_KERNAL_CLRCHN);
    rom_call(rom, ROM_GETIN);
    assert_int_equal(rom->machine.cpu.a, 0);
}

static int pointer_from(Rom *rom, uint16_t entry) {
    rom_call_from(rom, entry, (Cpu){.p = FLAG_CARRY});
    return rom->machine.cpu.y << 8 | rom->machine.cpu.x;
}

static void the_machine_describes_itself(Rom *rom) {
    assert_int_equal(pointer_from(rom, ROM_KERNAL_SCREEN), 25 << 8 | 40);
    assert_int_equal(pointer_from(rom, ROM_KERNAL_IOBASE), 0xDC00);
    assert_int_equal(pointer_from(rom, ROM_KERNAL_MEMBOT), 0x0800);
    assert_int_equal(pointer_from(rom, ROM_KERNAL_MEMTOP), 0xA000);
    rom_call_from(rom, ROM_KERNAL_MEMTOP, (Cpu){.x = 0x34, .y = 0x92});
    assert_int_equal(pointer_from(rom, ROM_KERNAL_MEMTOP), 0x9234);
}

static void start_up_leaves_the_usual_values(Rom *rom) {
    const uint16_t vectors[] = {0xEA31, 0xFE66, 0xFE47, 0xF34A, 0xF291, 0xF20E, 0xF250, 0xF333,
                                0xF157, 0xF1CA, 0xF6ED, 0xF13E, 0xF32F, 0xFE66, 0xF4A5, 0xF5ED};
    const Machine *machine = &rom->machine;
    for (size_t i = 0; i < COUNT(vectors); i++) {
        assert_int_equal(machine_peek_word(machine, (uint16_t)(ROM_IRQ_VECTOR + 2 * i)),
                         vectors[i]);
    }
    assert_int_equal(machine_peek_word(machine, VECTOR_NMI), 0xFE43);
    assert_int_equal(machine_peek_word(machine, VECTOR_IRQ), 0xFF48);
    assert_int_equal(machine_peek_word(machine, 0xB2), 0x033C); // The tape's buffer.
    assert_int_equal(machine_peek(machine, 0x0289), KEY_BUFFER_SIZE);
    const uint16_t idle_timers[] = {0xDC0F, 0xDD0E, 0xDD0F};
    for (size_t i = 0; i < COUNT(idle_timers); i++) {
        assert_int_equal(machine_peek(machine, idle_timers[i]), CIA_ONE_SHOT);
    }
}

static void vectors_can_be_read_set_and_restored(Rom *rom) {
    Machine *machine = &rom->machine;
    Cpu table = {.x = TEXT_AT & 0xFF, .y = TEXT_AT >> 8, .p = FLAG_CARRY};
    rom_call_from(rom, ROM_KERNAL_VECTOR, table);
    assert_int_equal(machine_peek_word(machine, TEXT_AT + 18), ROM_CHROUT_DEFAULT);
    machine->ram[TEXT_AT + 3] = 0xC0;
    table.p = 0;
    rom_call_from(rom, ROM_KERNAL_VECTOR, table);
    assert_int_equal(machine_peek_word(machine, ROM_BRK_VECTOR), 0xC066);
    rom_call(rom, ROM_KERNAL_RESTOR);
    assert_int_equal(machine_peek_word(machine, ROM_BRK_VECTOR), ROM_BRK_DEFAULT);
}

static void stop_drops_the_waiting_keys(Rom *rom) {
    enum { STOP_COLUMN = 0x91 };
    machine_type(&rom->machine, 'K');
    rom_call(rom, ROM_KERNAL_UDTIM);
    rom_call(rom, ROM_KERNAL_STOP);
    assert_false(rom->machine.cpu.p & FLAG_ZERO);
    assert_int_equal(rom->machine.ram[KEY_COUNT], 1);
    rom->machine.ram[STOP_COLUMN] = 0x7F;
    rom_call(rom, ROM_KERNAL_STOP);
    assert_true(rom->machine.cpu.p & FLAG_ZERO);
    assert_int_equal(rom->machine.ram[KEY_COUNT], 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH(the_table_of_files),
        ON_BOTH(there_is_no_drive),
        ON_BOTH(a_serial_device_is_missed_only_when_something_is_sent),
        ON_BOTH(start_up_leaves_the_usual_values),
        ON_BOTH(the_screen_can_be_read_as_a_file),
        ON_BOTH(the_machine_describes_itself),
        ON_BOTH(vectors_can_be_read_set_and_restored),
        ON_BOTH(stop_drops_the_waiting_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
