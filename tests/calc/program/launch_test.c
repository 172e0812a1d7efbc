// The exported PRG: unpacking, starting from BASIC, and going back to it.
#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/screen.h"
#include "calc/program/program.h"
#include "emu/boot.h"
#include "emu/prg.h"
#include "emu/video.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/test.h"

enum { UNPACKING_CYCLES = 6000000, BASIC_VARIABLES = 0x2D };

static Prg load(Machine *machine, const RomSet *roms) {
    Problem problem;
    Prg prg;
    assert_true(machine_boot(machine, roms, &problem));
    assert_true(prg_load(machine, builtin_program.bytes, builtin_program.size, &prg, &problem));
    machine->ram[BASIC_VARIABLES] = (uint8_t)(prg.last + 1); // as LOAD leaves it
    machine->ram[BASIC_VARIABLES + 1] = (uint8_t)((prg.last + 1) >> 8);
    return prg;
}

TEST(the_prg_unpacks_to_the_image_that_the_host_loads) {
    static Machine machine;
    const Prg prg = load(&machine, &builtin_roms);
    uint16_t start = 0;
    assert_true(prg_find_sys(&machine, prg, &start));
    machine_enter(&machine, start);
    machine_watch(&machine, PROGRAM_START);
    assert_int_equal(machine_run(&machine, UNPACKING_CYCLES / 3), STOP_BUDGET);
    machine_force_nmi(&machine); // RESTORE
    assert_int_equal(machine_run(&machine, UNPACKING_CYCLES), STOP_WATCH);
    assert_int_equal(builtin_image.bytes[0] + 256 * builtin_image.bytes[1], PROGRAM_START);
    assert_memory_equal(&machine.ram[PROGRAM_START], builtin_image.bytes + 2,
                        builtin_image.size - 2);
}

static bool screen_has(const Machine *machine, const char *codes) {
    for (int row = 0; row < VIDEO_ROWS; row++) {
        const uint8_t *start = &machine->ram[video_screen_address(machine) + row * VIDEO_COLUMNS];
        if (memcmp(start, codes, strlen(codes)) == 0) {
            return true;
        }
    }
    return false;
}

static void type_at_basic(Machine *machine, const char *line) {
    for (; *line; line++) {
        machine_type(machine, (uint8_t)*line);
        machine_run(machine, 50000);
    }
    machine_run(machine, 500000);
}

TEST(run_starts_it_and_quitting_leaves_a_working_basic) {
    static Calculator calculator;
    Machine *machine = &calculator.machine;
    load(machine, commodore_roms());
    for (int round = 0; round < 3; round++) {
        type_at_basic(machine, "RUN\r");
        machine_run(machine, UNPACKING_CYCLES);
        assert_display(&calculator, "0");
        type_at_basic(machine, "6*7=");
        assert_display(&calculator, "42");
        type_at_basic(machine, "\x85Q\r"); // F1, and quit in the first menu
        type_at_basic(machine, "A=1234:?A+1:?1/0\r");
        assert_true(screen_has(machine, " 1235"));
        assert_true(screen_has(machine, "?\x04\x09\x16")); // ?DIV, in screen codes

        // BASIC fills all its memory, and must stop short of the calculator.
        type_at_basic(machine, "DIMA$(9999)\r");
        type_at_basic(machine, "FORI=1TO999:A$=STR$(I)+\"ABCDEFGH\":NEXT\r");
        machine_run(machine, 30000000);
        assert_true(screen_has(machine, "?\x0F\x15\x14")); // ?OUT
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_prg_unpacks_to_the_image_that_the_host_loads),
        cmocka_unit_test(run_starts_it_and_quitting_leaves_a_working_basic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
