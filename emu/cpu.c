#include "emu/cpu.h"

#include "emu/cpu_instructions.h"

// The ways in which cpu_opcodes.def joins an instruction to its operand.
#define IMMEDIATE(instruction)      instruction(c, fetch(c))
#define READ(instruction, mode)     instruction(c, load(c, mode(c, TO_READ)))
#define WRITE(value, mode)          store(c, mode(c, TO_WRITE), value)
#define REGISTER(instruction, name) c->name = instruction(c, c->name)
#define JUMP(mode)                  jump(c, mode(c, TO_READ))
#define MODIFY(instruction, mode)                                                                  \
    uint16_t address = mode(c, TO_WRITE);                                                          \
    store(c, address, instruction(c, load_to_modify(c, address)))

#define OPCODE(code, cycles, action)                                                               \
    case code: {                                                                                   \
        c->cycles_left -= (cycles);                                                                \
        action;                                                                                    \
        break;                                                                                     \
    }

// A plain switch, since computed goto is no faster with gcc and slower with clang.
// NOLINTNEXTLINE(readability-function-size): its size is that of the opcode table.
INLINE void run(Machine *machine, int64_t cycles, bool is_traced) {
    Core core = core_open(machine, cycles);
    Core *const c = &core;
    c->is_traced = is_traced;
    do {
        if (is_traced) {
            machine->last_instruction = c->pc;
        }
        switch (fetch(c)) {
#include "emu/cpu_opcodes.def"
        }
    } while (c->cycles_left > 0);
    core_close(c);
}

// Kept apart, so that each loop has the host's registers to itself.
__attribute__((noinline)) static void run_traced(Machine *machine, int64_t cycles) {
    run(machine, cycles, true);
}

void cpu_run(Machine *machine, int64_t cycles) {
    if (machine->is_traced) {
        run_traced(machine, cycles);
    } else {
        run(machine, cycles, false);
    }
}

void cpu_return(Machine *machine) {
    enum { RTS_CYCLES = 6 };
    machine->last_instruction = machine->cpu.pc;
    Core core = core_open(machine, 0);
    core.cycles_left -= RTS_CYCLES;
    rts(&core);
    core_close(&core);
}

void cpu_interrupt(Machine *machine, uint16_t vector) {
    machine->last_instruction = NO_ADDRESS;
    Core core = core_open(machine, 0);
    interrupt(&core, vector, status(&core));
    core_close(&core);
}
