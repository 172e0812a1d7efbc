// The answers come from the ROM, and the OS keeps its memory rules on the way.
#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/screen.h"
#include "calc/program/program.h"
#include "emu/boot.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/test.h"

enum { RESTING_MAP = 0x36, BASIC_MAP = 0x37, ALL_RAM = 0x34, JMP = 0x4C, RTS = 0x60, HALT = 0x02 };
enum { BRK = 0x00, LDA_IMMEDIATE = 0xA9, STA_ZERO_PAGE = 0x85 };

static void patch_jump(RomSet *roms, int from, int to) {
    const uint8_t jump[] = {JMP, (uint8_t)to, (uint8_t)(to >> 8)};
    memcpy(&roms->basic[from - BASIC_START], jump, sizeof jump);
}

static uint8_t port(const Calculator *calculator) {
    return calculator->machine.ram[PORT_DATA];
}

TEST(patching_an_operation_changes_the_answer_to_match) {
    static RomSet roms;
    static const struct {
        int from, to;
        const char *typed, *shown;
    } cases[] = {
        {ROM_MULT, ROM_PLUS, "6 * 7 =", "13"},
        {ROM_PLUS, ROM_MULT, "6 + 7 =", "42"},
        {ROM_DIVID, ROM_MULT, "42 / 7 =", "294"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        roms = builtin_roms;
        patch_jump(&roms, cases[index].from, cases[index].to);
        Calculator *calculator = power_on(&roms);
        type(calculator, cases[index].typed);
        assert_display(calculator, cases[index].shown);
    }
}

static void give_zero(RomSet *roms, int routine) {
    const uint8_t code[] = {LDA_IMMEDIATE, 0, STA_ZERO_PAGE, ROM_FAC_EXPONENT, RTS};
    memcpy(&roms->basic[routine - BASIC_START], code, sizeof code);
}

// Long operands take many calls. If each of those gives 0, no digit may come from anywhere else.
TEST(long_results_are_made_of_the_roms_alone) {
    static const struct {
        int routine;
        const char *typed, *unpatched;
    } cases[] = {
        {ROM_MULT, "123456789 * 987654321", "1.21932631E+17"},
        {ROM_PLUS, "123456789123456 + 987654321987", "1.24444443E+14"},
        {ROM_DIVID, "123456789123456 / 987654321987", "124.999999"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        static Calculator patched;
        Calculator *calculator = power_on(NULL);
        type(calculator, cases[index].typed);
        type(calculator, "ms"); // Which ends the number, since reading it takes these routines too.
        patched = *calculator;
        type(calculator, "=");
        assert_display(calculator, cases[index].unpatched);
        give_zero(&patched.machine.roms, cases[index].routine);
        assert_int_equal(calculator_type_ahead(&patched, KEY_EQUALS), PRESS_ACCEPTED);
        assert_false(calculator_has_error(&patched));
        const Number result = calculator_value(&patched).real;
        assert_true(float_to_double(result.high) == 0 && float_to_double(result.low) == 0);
    }
}

static void note_name(void *context, const RomCall *call) {
    if (!strstr(call->routine->name, "MEM")) {
        strncat(context, call->routine->name, sizeof "STRFAC");
    }
}

TEST(short_operands_take_the_short_way) {
    char names[100] = "";
    Calculator *calculator = power_on(NULL);
    calculator_trace(calculator, note_name, names);
    type(calculator, "6 * 7 =");
    assert_string_equal(names, "STRFAC"
                               "STRFAC"
                               "MULT"
                               "FACSTR");

    calculator_trace(calculator, NULL, NULL);
    type(calculator, "ac 6 * 7");
    uint64_t before = calculator_cycles(calculator);
    type(calculator, "=");
    assert_in_range(calculator_cycles(calculator) - before, 1, 10000);
}

TEST(a_routine_that_halts_or_hangs_is_named) {
    static RomSet roms;
    roms = builtin_roms;
    patch_jump(&roms, ROM_SQR, ROM_SQR);
    roms.basic[ROM_LOG - BASIC_START] = HALT;
    const char *cases[][2] = {
        {"sqrt", "the ROM images lack a working SQR at $BF71: the CPU hung at $"},
        {"ln", "the ROM images lack a working LOG at $B9EA: the CPU halted at $B9EA"},
    };
    for (size_t index = 0; index < 2; index++) {
        Calculator *calculator = power_on(&roms);
        type(calculator, "2");
        assert_int_equal(calculator_press(calculator, key_named(cases[index][0])), PRESS_FAILED);
        assert_memory_equal(calculator->failure.text, cases[index][1], strlen(cases[index][1]));
        assert_int_equal(calculator_press(calculator, key_named("ac")), PRESS_FAILED);
    }
}

TEST(images_whose_conversions_do_nothing_are_refused) {
    static RomSet roms;
    static Calculator calculator;
    const int entries[] = {ROM_STRFAC, ROM_FACSTR};
    for (size_t index = 0; index < 2; index++) {
        roms = builtin_roms;
        roms.basic[entries[index] - BASIC_START] = RTS;
        Problem problem;
        assert_false(calculator_start(&calculator, &roms, &problem));
        assert_non_null(strstr(problem.text, routine_at((uint16_t)entries[index])->name));
    }
}

static void count_call(void *context, const RomCall *call) {
    assert_int_equal(call->port, BASIC_MAP);
    ++*(int *)context;
}

static void check_maps_for_every_key(const RomSet *roms) {
    Calculator *calculator = power_on(roms);
    uint8_t stack_pointer = calculator->machine.cpu.s;
    int calls = 0;
    int errors = 0;
    calculator_trace(calculator, count_call, &calls);
    const char *operands[] = {"ac 0.75", "ac 0", "ac 3 neg", "ac 1 ee 38"};
    for (size_t index = 0; index < key_count * 4; index++) {
        type(calculator, operands[index % 4]);
        type(calculator, keys[index / 4].name);
        type(calculator, "0 =");
        errors += calculator_has_error(calculator);
        assert_int_equal(port(calculator), RESTING_MAP);
        assert_int_equal(calculator->machine.cpu.s, stack_pointer);
    }
    assert_true(calls > 1000 && errors > 20);
}

TEST(basic_is_in_for_each_rom_call_and_out_at_rest) {
    check_maps_for_every_key(NULL);
}

TEST(so_it_is_with_commodores_images) {
    check_maps_for_every_key(commodore_roms());
}

// Holds the rules that say which code runs in which map.
static void check_map_of_instruction(const Machine *machine) {
    uint16_t pc = machine->cpu.pc;
    uint8_t map = machine->ram[PORT_DATA];
    assert_in_range(map, ALL_RAM, BASIC_MAP);
    if (pla_bank(map, pc) == BANK_RAM && pc >= PROGRAM_UTILITY) {
        assert_int_equal(map, ALL_RAM);
    }
    if (pla_bank(map, pc) == BANK_BASIC) {
        assert_false(machine->cpu.p & FLAG_NO_IRQ);
    }
}

static bool is_done(const Machine *machine) {
    return machine->cpu.pc == PROGRAM_NEXT_EVENT && machine->ram[PORT_DATA] == RESTING_MAP &&
           machine->ram[KEY_COUNT] == 0 && !machine->ram[PROGRAM_NEEDS_DRAWING];
}

// Steps through the typed keys. At each instruction a copy takes the interrupt and runs on: the
// first time that it is reached in each map, and now and then after that.
static void interrupt_everywhere(const RomSet *roms, const char *typed, const char *expected,
                                 void interrupt(Machine *)) {
    static Calculator copy;
    Calculator *calculator = power_on(roms);
    Machine *machine = &calculator->machine;
    for (; strlen(typed) > 10; typed++) { // the keyboard buffer holds no more
        calculator_type_ahead(calculator, key_with_shortcut((const char[]){*typed, 0}));
    }
    for (; *typed; typed++) {
        assert_true(machine_type(machine, (uint8_t)*typed));
    }
    enum { REVISIT = 64 };
    static unsigned visits[4][RAM_SIZE];
    memset(visits, 0, sizeof visits);
    bool seen[8] = {false};
    while (!is_done(machine)) {
        check_map_of_instruction(machine);
        seen[port(calculator) % 8] = true;
        if (visits[port(calculator) % 4][machine->cpu.pc]++ % REVISIT != 0) {
            machine_step(machine);
            continue;
        }
        copy = *calculator;
        interrupt(&copy.machine);
        while (!is_done(&copy.machine)) {
            assert_true(copy.machine.cycles < machine->cycles + 1000000);
            assert_int_equal(machine_run(&copy.machine, 1000000), STOP_WATCH);
        }
        assert_display(&copy, expected);
        assert_int_equal(port(&copy), RESTING_MAP);
        machine_step(machine);
    }
    assert_true(seen[4] && seen[5] && seen[6] && seen[7]);
}

TEST(an_irq_at_any_instruction_changes_nothing) {
    interrupt_everywhere(NULL, "1.5+2*3/7=", "2.35714286", machine_force_irq);
    interrupt_everywhere(NULL, "98765432109.8765*1.23456789012=", "1.21932631E+11",
                         machine_force_irq);
    interrupt_everywhere(NULL, "30SIN=", "0.5", machine_force_irq);
    interrupt_everywhere(NULL, "1/0=", "?DIVISION BY ZERO", machine_force_irq);
}

TEST(nor_with_commodores_images) {
    interrupt_everywhere(commodore_roms(), "6*7=", "42", machine_force_irq);
    interrupt_everywhere(commodore_roms(), "9876543210.9/7=", "1.41093474E+09", machine_force_irq);
}

TEST(nor_does_restore) {
    interrupt_everywhere(NULL, "6*7=", "42", machine_force_nmi);
}

// A 6502 that gets an NMI during a BRK pushes what the BRK would, and then takes the NMI's vector.
TEST(nor_does_a_restore_that_takes_the_place_of_a_brk) {
    Calculator *calculator = power_on(NULL);
    Machine *machine = &calculator->machine;
    type(calculator, "sigma( 3 ; 1 ; 4");
    machine_type(machine, key_named("=")->code);
    int taken = 0;
    while (!is_done(machine)) {
        assert_true(machine->cycles < 20000000);
        const uint16_t pc = machine->cpu.pc;
        machine_step(machine);
        const uint8_t *pushed = &machine->ram[STACK_PAGE + machine->cpu.s + 1];
        if (machine_peek(machine, pc) == BRK && (pushed[0] & FLAG_BREAK)) {
            machine->cpu.pc = machine_peek_word(machine, VECTOR_NMI);
            taken++;
        }
    }
    assert_true(taken > 0);
    assert_display(calculator, "12");
}

TEST(the_timer_irq_fires_during_rom_calls) {
    Calculator *calculator = power_on(NULL);
    Machine *machine = &calculator->machine;
    type(calculator, "shortcuts 33");
    for (int taken = 0; taken < 20 || !is_done(machine);) {
        assert_true(machine->cycles < 20000000);
        if (is_done(machine)) {
            machine_type(machine, key_named("sq")->code);
            machine_type(machine, key_named("sqrt")->code);
        }
        bool was_in_basic = pla_bank(port(calculator), machine->cpu.pc) == BANK_BASIC;
        machine_step(machine);
        taken += was_in_basic && (machine->cpu.p & FLAG_NO_IRQ);
    }
    assert_display(calculator, "33");
}

TEST(seeram_and_seekerio_switch_the_map_and_keep_the_registers) {
    Calculator *calculator = power_on(NULL);
    Machine *machine = &calculator->machine;
    Cpu before = machine->cpu;
    assert_int_equal(machine_call(machine, 0x02A7, 1000), STOP_RETURN);
    assert_int_equal(port(calculator), ALL_RAM);
    assert_int_equal(machine_call(machine, 0x02AC, 1000), STOP_RETURN);
    assert_int_equal(port(calculator), RESTING_MAP);
    assert_true(before.a == machine->cpu.a && before.x == machine->cpu.x &&
                before.y == machine->cpu.y);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(patching_an_operation_changes_the_answer_to_match),
        cmocka_unit_test(long_results_are_made_of_the_roms_alone),
        cmocka_unit_test(short_operands_take_the_short_way),
        cmocka_unit_test(a_routine_that_halts_or_hangs_is_named),
        cmocka_unit_test(images_whose_conversions_do_nothing_are_refused),
        cmocka_unit_test(basic_is_in_for_each_rom_call_and_out_at_rest),
        cmocka_unit_test(so_it_is_with_commodores_images),
        cmocka_unit_test(an_irq_at_any_instruction_changes_nothing),
        cmocka_unit_test(nor_with_commodores_images),
        cmocka_unit_test(nor_does_restore),
        cmocka_unit_test(nor_does_a_restore_that_takes_the_place_of_a_brk),
        cmocka_unit_test(the_timer_irq_fires_during_rom_calls),
        cmocka_unit_test(seeram_and_seekerio_switch_the_map_and_keep_the_registers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
