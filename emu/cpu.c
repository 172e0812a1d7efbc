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

// Each opcode jumps straight to the next one's label (a GNU extension), so the host's branch
// predictor learns which opcode follows which. A switch would share one jump among them all.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"

// NOLINTNEXTLINE(readability-function-size): its size is that of the opcode table.
void cpu_run(Machine *machine, int64_t cycles) {
    static const void *const labels[256] = {
#define OPCODE(code, cost, action) [code] = &&opcode_##code,
#include "emu/cpu_opcodes.def"
#undef OPCODE
    };
    Core core = core_open(machine, cycles);
    Core *const c = &core;
    goto *labels[fetch(c)];

#define OPCODE(code, cost, action)                                                                 \
    opcode_##code : {                                                                              \
        c->cycles_left -= (cost);                                                                  \
        action;                                                                                    \
        if (RARELY(c->cycles_left <= 0)) {                                                         \
            goto done;                                                                             \
        }                                                                                          \
        goto *labels[fetch(c)];                                                                    \
    }
#include "emu/cpu_opcodes.def"
#undef OPCODE

done:
    core_close(c);
}

#pragma GCC diagnostic pop

void cpu_interrupt(Machine *machine, uint16_t vector) {
    Core core = core_open(machine, 0);
    interrupt(&core, vector, status(&core));
    core_close(&core);
}
