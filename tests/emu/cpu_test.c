#include "tests/emu/bare.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VECTORS = 5080, MOST_CYCLES = 8 };

typedef struct {
    bool is_write;
    uint16_t address;
    uint8_t value;
} Access;

typedef struct {
    Cpu before, after;
    Access bus[MOST_CYCLES];
    int cycles;
} Vector;

static unsigned next_hex(char **text) {
    *text += strspn(*text, " |=");
    return (unsigned)strtoul(*text, text, 16);
}

static Cpu next_cpu(char **text) {
    Cpu cpu = {.pc = (uint16_t)next_hex(text)};
    uint8_t *registers[] = {&cpu.a, &cpu.x, &cpu.y, &cpu.s, &cpu.p};
    for (size_t i = 0; i < sizeof registers / sizeof *registers; i++) {
        *registers[i] = (uint8_t)next_hex(text);
    }
    return cpu;
}

static Vector read_vector(char *text) {
    Vector vector = {0};
    next_hex(&text); // The opcode is on the bus too.
    vector.before = next_cpu(&text);
    vector.after = next_cpu(&text);
    while ((text = strpbrk(text, "rw"))) {
        assert_true(vector.cycles < MOST_CYCLES);
        Access *access = &vector.bus[vector.cycles++];
        access->is_write = *text++ == 'w';
        access->address = (uint16_t)next_hex(&text);
        access->value = (uint8_t)next_hex(&text);
    }
    return vector;
}

static bool same_cpu(Cpu one, Cpu other) {
    return one.pc == other.pc && one.a == other.a && one.x == other.x && one.y == other.y &&
           one.s == other.s && one.p == other.p;
}

static bool follows(Machine *machine, const Vector *vector) {
    // Going backwards leaves what each address held first. One that is first written starts wrong.
    for (int i = vector->cycles - 1; i >= 0; i--) {
        const Access *access = &vector->bus[i];
        machine->ram[access->address] = access->is_write ? (uint8_t)~access->value : access->value;
    }
    static uint8_t expected[RAM_SIZE];
    memcpy(expected, machine->ram, RAM_SIZE);
    for (int i = 0; i < vector->cycles; i++) {
        expected[vector->bus[i].address] = vector->bus[i].value;
    }
    machine->cpu = vector->before;
    uint64_t start = machine->cycles;
    return machine_step(machine) == STOP_BUDGET && same_cpu(machine->cpu, vector->after) &&
           machine->cycles - start == (uint64_t)vector->cycles &&
           memcmp(machine->ram, expected, RAM_SIZE) == 0;
}

TEST(every_recorded_instruction_matches_in_registers_memory_and_cycles) {
    Machine *machine = bare_machine();
    machine_poke(machine, PORT_DATA, 0x30); // All RAM.
    FILE *file = fopen(CPU_VECTORS, "r");
    assert_non_null(file);
    int matched = 0;
    for (char line[256]; fgets(line, sizeof line, file);) {
        if (line[0] != '#') {
            Vector vector = read_vector(line);
            if (follows(machine, &vector)) {
                matched++;
            } else {
                print_error("differs: %s", line);
            }
        }
    }
    fclose(file);
    assert_int_equal(matched, VECTORS);
}

TEST(halting_and_unstable_opcodes_stop_on_their_address) {
    const uint8_t opcodes[] = {0x02, 0x12, 0x22, 0x32, 0x42, 0x52, 0x62, 0x72, 0x92, 0xB2,
                               0xD2, 0xF2, 0x8B, 0x93, 0x9B, 0x9C, 0x9E, 0x9F, 0xAB};
    for (size_t i = 0; i < sizeof opcodes; i++) {
        Machine *machine = bare_machine();
        PUT(machine, CODE, NOP, opcodes[i], NOP);
        for (int attempt = 0; attempt < 2; attempt++) {
            assert_int_equal(machine_run(machine, 100), STOP_HALT);
            assert_int_equal(machine->cpu.pc, CODE + 1);
            assert_int_equal(machine->cycles, 2);
        }
    }
}

// The recording leaves these out, so the cases are worked from their published definitions.
TEST(anc_alr_and_arr_and_then_shift) {
    enum { C = FLAG_CARRY, Z = FLAG_ZERO, D = FLAG_DECIMAL, V = FLAG_OVERFLOW, N = FLAG_NEGATIVE };
    const struct {
        uint8_t opcode, operand, a, p, a_after, p_after;
    } cases[] = {
        {0x0B, 0xF0, 0x9F, 0, 0x90, N | C},     {0x2B, 0x0F, 0xF0, C, 0x00, Z},
        {0x4B, 0x83, 0xFF, 0, 0x41, C},         {0x6B, 0xFF, 0xC0, C, 0xE0, N | C},
        {0x6B, 0xFF, 0x80, 0, 0x40, V | C},     {0x6B, 0xFF, 0x41, 0, 0x20, V},
        {0x6B, 0xFF, 0x55, D, 0x80, D | V | C}, {0x6B, 0xFF, 0x44, D, 0x22, D | V},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Machine *machine = bare_machine();
        PUT(machine, CODE, cases[i].opcode, cases[i].operand);
        machine->cpu.a = cases[i].a;
        machine->cpu.p = cases[i].p;
        machine_step(machine);
        assert_int_equal(machine->cpu.a, cases[i].a_after);
        assert_int_equal(machine->cpu.p, cases[i].p_after | FLAG_ALWAYS);
        assert_int_equal(machine->cycles, 2);
    }
}

TEST(las_loads_three_registers) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, 0xBB, WORD(0x40FF));
    PUT(machine, 0x4100, 0x8F);
    machine->cpu.y = 1;
    machine->cpu.s = 0xF3;
    machine_step(machine);
    Cpu after = {CODE + 3, .a = 0x83, .x = 0x83,
                 .y = 1,   .s = 0x83, .p = FLAG_ALWAYS | FLAG_NEGATIVE};
    assert_true(same_cpu(machine->cpu, after));
    assert_int_equal(machine->cycles, 5);
}

static uint8_t bcd(int number) {
    return (uint8_t)(number / 10 % 10 * 16 + number % 10);
}

static void check_decimal(Machine *machine, uint8_t opcode, int left, int right, int carry,
                          int sum) {
    PUT(machine, CODE, opcode, bcd(right));
    machine->cpu = (Cpu){.pc = CODE, .a = bcd(left), .p = (uint8_t)(FLAG_DECIMAL | carry)};
    machine_step(machine);
    assert_int_equal(machine->cpu.a, bcd(sum));
    assert_int_equal(machine->cpu.p & FLAG_CARRY, sum / 100);
}

TEST(decimal_mode_adds_and_subtracts_every_pair) {
    Machine *machine = bare_machine();
    for (int left = 0; left < 100; left++) {
        for (int right = 0; right < 100; right++) {
            for (int carry = 0; carry < 2; carry++) {
                check_decimal(machine, 0x69, left, right, carry, left + right + carry);
                check_decimal(machine, 0xE9, left, right, carry, left + 99 - right + carry);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_recorded_instruction_matches_in_registers_memory_and_cycles),
        cmocka_unit_test(halting_and_unstable_opcodes_stop_on_their_address),
        cmocka_unit_test(anc_alr_and_arr_and_then_shift),
        cmocka_unit_test(las_loads_three_registers),
        cmocka_unit_test(decimal_mode_adds_and_subtracts_every_pair),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
