// Each part of the program may come to lie under a ROM or I/O as the others grow. So here each is
// taken out of RAM whenever the map could hide it, and that must change nothing.
#include <string.h>

#include "calc/driver/desktop.h"
#include "emu/boot.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

enum { ALL_RAM = 0x34, RESTING_MAP = 0x36, BASIC_MAP = 0x37, HALT = 0x02, PATIENCE = 20000000 };

// Where what may be hidden begins. It ends with the program.
static size_t sight_end(const Machine *machine) {
    switch (machine->ram[PORT_DATA]) {
    case ALL_RAM: return PROGRAM_END;
    case BASIC_MAP: return PROGRAM_OS;
    default: return PROGRAM_UTILITY;
    }
}

static void move_sight(Machine *machine, size_t from, size_t to) {
    static uint8_t hidden[RAM_SIZE];
    if (to < from) {
        memcpy(&hidden[to], &machine->ram[to], from - to);
        memset(&machine->ram[to], HALT, from - to);
    } else {
        memcpy(&machine->ram[from], &hidden[from], to - from);
    }
}

static bool is_done(const Machine *machine) {
    return machine->cpu.pc == PROGRAM_NEXT_EVENT && machine->ram[PORT_DATA] == RESTING_MAP &&
           machine->ram[KEY_COUNT] == 0 && !machine->ram[PROGRAM_NEEDS_DRAWING];
}

// Types the code on two machines, and hides from only one.
static void type_on_both(Machine *machine, uint8_t code) {
    static Machine plain;
    machine_type(machine, code);
    plain = *machine;
    const uint64_t deadline = plain.cycles + PATIENCE;
    size_t sight = PROGRAM_END;
    while (!is_done(&plain) && plain.cycles < deadline) {
        if (sight != sight_end(machine)) {
            move_sight(machine, sight, sight_end(machine));
            sight = sight_end(machine);
        }
        const uint16_t pc = plain.cpu.pc;
        machine_step(&plain);
        machine_step(machine);
        if (machine->cpu.pc != plain.cpu.pc || machine->cpu.a != plain.cpu.a) {
            fail_msg("the instruction at $%04X uses what its map may hide", pc);
        }
    }
    move_sight(machine, sight, PROGRAM_END);
    assert_true(memcmp(machine->ram, plain.ram, RAM_SIZE) == 0);
}

static void press_on_both(Machine *machine, const Key *key) {
    machine->ram[PROGRAM_NUMBERED_KEY] = (uint8_t)(key - keys);
    type_on_both(machine, PROGRAM_BY_NUMBER);
}

TEST(no_key_uses_what_its_map_may_hide) {
    static Machine fresh;
    static Machine machine;
    Calculator *calculator = power_on(NULL);
    type(calculator, "3 data 4 data 0.75");
    fresh = calculator->machine;
    for (const Key *key = keys; key < keys + key_count; key++) {
        machine = fresh;
        press_on_both(&machine, key);
        const Key *const operands[] = {KEY_X, KEY_NEXT, key_named("1"), KEY_NEXT, key_named("2")};
        for (size_t index = key->kind == KIND_CALL ? 0 : 4; index < 5; index++) {
            press_on_both(&machine, operands[index]);
        }
        press_on_both(&machine, KEY_EQUALS);
    }
}

TEST(nor_do_typed_names_and_the_menus) {
    Machine *machine = &power_on(NULL)->machine;
    for (const char *code = "MAX(SQR(2),1)\rNONSENSE\r"; *code; code++) {
        type_on_both(machine, (uint8_t)*code);
    }
    type_on_both(machine, PROGRAM_MENU_KEY);
    for (int step = 0; step < 24; step++) {
        type_on_both(machine, key_named(step % 2 ? "down" : "right")->code);
    }
    type_on_both(machine, PROGRAM_MENU_KEY);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_key_uses_what_its_map_may_hide),
        cmocka_unit_test(nor_do_typed_names_and_the_menus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
