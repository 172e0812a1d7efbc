// The fast path beside single steps, which cpu_test.c holds to a real chip.
#include "emu/cpu_fast.h"
#include "tests/emu/bare.h"
#include "tests/support/random.h"

#include <string.h>

enum { STA_ZERO_PAGE = 0x85, SED = 0xF8, CIA1 = 0xDC00, LONG_ENOUGH = 300 };

static Machine *warm_machine(void) {
    Machine *machine = bare_machine();
    bare_wait(machine, WARM_UP_CYCLES + 1);
    return machine;
}

// Runs both ways from the same state. A single step is too short for the fast path.
static Stop run_both_ways(Machine *machine, uint64_t cycles) {
    static Machine stepped;
    stepped = *machine;
    const uint64_t end = machine->cycles + cycles;
    Stop stop = STOP_BUDGET;
    while (stop == STOP_BUDGET && stepped.cycles < end) {
        stop = machine_step(&stepped);
    }
    assert_int_equal(machine_run(machine, cycles), stop);
    assert_int_equal(machine->cycles, stepped.cycles);
    assert_int_equal(machine->cpu.pc, stepped.cpu.pc);
    stepped.overflow = machine->overflow; // Between runs it means nothing: V is in cpu.p.
    assert_true(memcmp((const void *)machine, (const void *)&stepped, sizeof stepped) == 0);
    return stop;
}

// Often a byte that makes an address of the port, a chip, the last of a page or the code itself.
static uint8_t awkward_byte(Random *random, uint16_t code) {
    const uint8_t awkward[] = {
        0x00, 0x01, 0xFF, 0xD0, 0xDC, (uint8_t)(code >> 8), (uint8_t)(code + 6)};
    const size_t choice = random_bits(random) % (3 * sizeof awkward);
    return choice < sizeof awkward ? awkward[choice] : (uint8_t)random_bits(random);
}

// Writes where the CPU will read, be that RAM or ROM.
static uint16_t put_code(Machine *machine, uint16_t address, const Superinstruction *sequence,
                         Random *random) {
    const uint16_t start = address;
    for (int i = 0; i < LONGEST_SUPERINSTRUCTION && sequence->opcodes[i] != NO_OPCODE; i++) {
        for (size_t byte = 0; byte < instruction_length(sequence->opcodes[i]); byte++, address++) {
            if (address > PORT_DATA) {
                machine->memory[pla_locate(&machine->map, address)] =
                    byte == 0 ? sequence->opcodes[i] : awkward_byte(random, start);
            }
        }
    }
    return address;
}

static uint16_t awkward_start(Random *random) {
    const uint16_t borders[] = {0x0000, 0x0040, 0x0200, 0x1000, 0x1234,
                                0xA000, 0xC000, 0xD000, 0xE000};
    const uint16_t border = borders[random_bits(random) % (sizeof borders / sizeof *borders)];
    return (uint16_t)(border - random_between(random, 0, 30));
}

static void scramble(Machine *machine, Random *random) {
    const uint16_t start = awkward_start(random);
    for (int address = PORT_DATA + 1; address < STACK_PAGE + 0x100; address++) {
        machine->ram[address] = awkward_byte(random, start);
    }
    const uint64_t bits = random_bits(random);
    const uint8_t flags = (uint8_t)(bits >> 32) & (bits >> 60 ? 0xC7 : 0xCF);
    machine->cpu = (Cpu){start,
                         (uint8_t)bits,
                         (uint8_t)(bits >> 8),
                         (uint8_t)(bits >> 16),
                         (uint8_t)(bits >> 24),
                         flags | FLAG_ALWAYS};
    machine_poke(machine, PORT_DIRECTION, 0x2F);
    machine_poke(machine, PORT_DATA, (uint8_t)(bits >> 40));
    machine_poke(machine, CIA1 + CIA_TIMER_A, (uint8_t)(bits >> 48) | 0x80);
    machine_poke(machine, CIA1 + CIA_TIMER_A + 1, 0);
    machine_poke(machine, CIA1 + CIA_INTERRUPTS, 0x81);
    machine_poke(machine, CIA1 + CIA_CONTROL_A, CIA_LOAD | CIA_START);
    (void)bare_load(machine, CIA1 + CIA_INTERRUPTS);
}

TEST(every_superinstruction_does_what_its_steps_do) {
    Random random = random_stream(1);
    Machine *machine = bare_machine(); // The first trials fall in the warm-up.
    for (size_t i = 0; i < sizeof machine->watches / sizeof *machine->watches; i++) {
        machine->watches[i] = 1U << i % 32;
    }
    for (long trial = 0; trial < random_trials(60) * superinstruction_count; trial++) {
        scramble(machine, &random);
        uint16_t address = machine->cpu.pc;
        long index = trial % superinstruction_count;
        for (int i = 0; i < 4; i++) {
            address = put_code(machine, address, &superinstructions[index], &random);
            index = random_between(&random, 0, superinstruction_count - 1);
        }
        run_both_ways(machine, (uint64_t)random_between(&random, 50, LONG_ENOUGH));
    }
}

TEST(each_superinstruction_is_found_in_its_own_code) {
    Random random = random_stream(2);
    Machine *machine = warm_machine();
    for (int index = 0; index < superinstruction_count; index++) {
        const uint16_t end = put_code(machine, CODE, &superinstructions[index], &random);
        machine->ram[end] = HALT;
        assert_int_equal(superinstruction_find(&machine->ram[CODE], BLOCK_SIZE), index);
    }
}

TEST(an_opcode_that_was_just_overwritten_runs_as_the_new_one) {
    Machine *machine = warm_machine();
    const uint8_t opcodes[] = {LDA_IMMEDIATE, HALT, LDA_IMMEDIATE};
    for (size_t i = 0; i < sizeof opcodes; i++) {
        PUT(machine, CODE, LDA_IMMEDIATE, opcodes[i], STA_ABSOLUTE, WORD(CODE + 5), LDA_IMMEDIATE,
            7, HALT);
        machine->cpu.pc = CODE;
        assert_int_equal(run_both_ways(machine, LONG_ENOUGH), STOP_HALT);
        assert_int_equal(machine->cpu.pc, opcodes[i] == HALT ? CODE + 5 : CODE + 7);
    }
}

TEST(code_that_maps_a_rom_over_itself_goes_on_in_the_rom) {
    Machine *machine = warm_machine();
    machine_poke(machine, PORT_DATA, 0x36);
    PUT(machine, BASIC_START, LDA_IMMEDIATE, 0x37, STA_ZERO_PAGE, PORT_DATA, LDA_IMMEDIATE, 1,
        HALT);
    memcpy(&machine->roms.basic[4], (const uint8_t[]){LDA_IMMEDIATE, 2, HALT}, 3);
    machine->cpu.pc = BASIC_START;
    assert_int_equal(run_both_ways(machine, LONG_ENOUGH), STOP_HALT);
    assert_int_equal(machine->cpu.a, 2);
}

TEST(decimal_mode_holds_from_the_next_instruction) {
    enum { ADC_IMMEDIATE = 0x69, PHA = 0x48 };
    const uint8_t ways_in[] = {SED, PLP};
    for (size_t i = 0; i < sizeof ways_in; i++) {
        Machine *machine = warm_machine();
        PUT(machine, CODE, LDA_IMMEDIATE, FLAG_DECIMAL, PHA, ways_in[i], ADC_IMMEDIATE, 8, HALT);
        assert_int_equal(run_both_ways(machine, LONG_ENOUGH), STOP_HALT);
        assert_int_equal(machine->cpu.a, 0x16);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_superinstruction_does_what_its_steps_do),
        cmocka_unit_test(each_superinstruction_is_found_in_its_own_code),
        cmocka_unit_test(an_opcode_that_was_just_overwritten_runs_as_the_new_one),
        cmocka_unit_test(code_that_maps_a_rom_over_itself_goes_on_in_the_rom),
        cmocka_unit_test(decimal_mode_holds_from_the_next_instruction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
