// The few instructions that the workbench has to recognize in memory.
#ifndef UI_WORKBENCH_OPCODES_H
#define UI_WORKBENCH_OPCODES_H

#include "emu/machine.h"

enum {
    NOP_ABSOLUTE = 0x0C,
    JSR = 0x20,
    BIT_ABSOLUTE = 0x2C,
    JMP = 0x4C,
    RTS = 0x60,
    JMP_INDIRECT = 0x6C,
};

enum { JUMP_SIZE = 3 };

static inline uint16_t operand_at(const Machine *machine, uint16_t instruction) {
    return machine_peek_word(machine, (uint16_t)(instruction + 1));
}

// Where an entry of the KERNAL's jump table leads now.
static inline uint16_t routine_behind(const Machine *machine, uint16_t entry) {
    switch (machine_peek(machine, entry)) {
    case JMP: return operand_at(machine, entry);
    case JMP_INDIRECT: return machine_peek_word(machine, operand_at(machine, entry));
    default: return entry;
    }
}

#endif
