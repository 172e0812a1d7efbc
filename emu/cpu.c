#include "emu/cpu.h"

#include "emu/cpu_fast.h"
#include "emu/cpu_opcodes.h"

void cpu_step(Core *c) {
#define OPCODE(code, cycles, action) [code] = opcode_##code,
    static bool (*const opcodes[256])(Core *) = {
#include "emu/cpu_opcodes.def"
    };
    opcodes[fetch(c)](c);
    if (c->has_written_port) {
        follow_port(c);
    }
}

static void run_steps(Machine *machine, int cycles) {
    Core core = core_open(machine, cycles);
    do {
        if (machine->is_traced) {
            machine->last_instruction = pc(&core);
        }
        cpu_step(&core);
    } while (core.cycles_left > 0);
    core_close(&core);
}

void cpu_run(Machine *machine, int cycles) {
    if (cycles == 1 || machine->is_traced || machine->cpu.p & FLAG_DECIMAL) {
        run_steps(machine, cycles);
    } else if (!HAS_TAIL_CALLS || cycles <= FAST_MARGIN || machine->cycles < WARM_UP_CYCLES) {
        cpu_run_singly(machine, cycles);
    } else {
        cpu_run_fast(machine, cycles);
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
