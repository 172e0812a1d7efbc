// A function for each row of cpu_opcodes.def, such as opcode_0xA9(), which runs the instruction
// whose opcode has just been fetched. On the fast path it returns false if the operand is a chip's
// register, having changed nothing outside the Core.
#ifndef EMU_CPU_OPCODES_H
#define EMU_CPU_OPCODES_H

#include "emu/cpu_instructions.h"

#define FIND_OPERAND(mode, purpose)                                                                \
    const Operand operand = mode(c, purpose);                                                      \
    if (c->is_fast && is_io(c, operand)) {                                                         \
        return false;                                                                              \
    }

// The ways in which the table joins an instruction to its operand.
#define IMMEDIATE(instruction)      instruction(c, fetch(c))
#define REGISTER(instruction, name) name = instruction(c, name)
#define READ(instruction, mode)     FIND_OPERAND(mode, TO_READ) instruction(c, load(c, operand))
#define WRITE(value, mode)          FIND_OPERAND(mode, TO_WRITE) store(c, operand, value)
#define JUMP_THROUGH(mode)          FIND_OPERAND(mode, TO_READ) jump(c, load_pointer(c, operand))
#define MODIFY(instruction, mode)                                                                  \
    FIND_OPERAND(mode, TO_WRITE) store(c, operand, instruction(c, load_to_modify(c, operand)))

#define OPCODE(code, cycles, action)                                                               \
    static inline bool opcode_##code(Core *c) {                                                    \
        c->cycles_left -= (cycles);                                                                \
        action;                                                                                    \
        return true;                                                                               \
    }
#include "emu/cpu_opcodes.def"
#undef OPCODE

// Runs one instruction of any kind.
void cpu_step(Core *c);

#endif
