#include "tests/emu/bare.h"

#include <string.h>

enum { SCRATCH = 0x0F00 };

Machine *bare_machine(void) {
    static Machine machine;
    static RomSet roms;
    memset(roms.basic, BASIC_FILL, ROM_SIZE);
    memset(roms.kernal, KERNAL_FILL, ROM_SIZE);
    const uint8_t vectors[] = {WORD(NMI_HANDLER), WORD(CODE), WORD(IRQ_HANDLER)};
    memcpy(&roms.kernal[VECTOR_NMI - KERNAL_START], vectors, sizeof vectors);
    machine_power_on(&machine, &roms);
    machine_poke(&machine, PORT_DATA, 0x37);
    machine_poke(&machine, PORT_DIRECTION, 0x2F);
    machine.cpu.p = FLAG_ALWAYS;
    return &machine;
}

void bare_put(Machine *machine, uint16_t address, const uint8_t *bytes, size_t size) {
    memcpy(&machine->ram[address], bytes, size);
}

// Runs one instruction apart from the test's own code, and returns A.
static uint8_t run_aside(Machine *machine, uint8_t opcode, uint16_t address, uint8_t a,
                         uint64_t cycles) {
    Cpu before = machine->cpu;
    PUT(machine, SCRATCH, opcode, (uint8_t)address, (uint8_t)(address >> 8));
    machine->cpu = (Cpu){.pc = SCRATCH, .a = a, .s = before.s, .p = FLAG_NO_IRQ};
    assert_int_equal(machine_run(machine, cycles), STOP_BUDGET);
    a = machine->cpu.a;
    machine->cpu = before;
    return a;
}

uint8_t bare_load(Machine *machine, uint16_t address) {
    return run_aside(machine, LDA_ABSOLUTE, address, 0, 1);
}

void bare_store(Machine *machine, uint16_t address, uint8_t value) {
    run_aside(machine, STA_ABSOLUTE, address, value, 1);
}

void bare_wait(Machine *machine, uint64_t cycles) {
    run_aside(machine, JMP, SCRATCH, 0, cycles);
}
