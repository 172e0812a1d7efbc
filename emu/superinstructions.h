// A superinstruction is a common sequence of opcodes, which cpu_fast.c runs in one piece.
#ifndef EMU_SUPERINSTRUCTIONS_H
#define EMU_SUPERINSTRUCTIONS_H

#include <stddef.h>
#include <stdint.h>

enum {
    LONGEST_SUPERINSTRUCTION = 8,
    LONGEST_INSTRUCTION = 3,
    SUPERINSTRUCTION_BYTES = LONGEST_SUPERINSTRUCTION * LONGEST_INSTRUCTION,
    NO_OPCODE = 0x00, // Pads a short one, so BRK is in none.
    NO_SUPERINSTRUCTION = -1,
};

typedef struct {
    uint8_t opcodes[LONGEST_SUPERINSTRUCTION];
} Superinstruction;

// The rows of superinstructions.def, in ascending order.
extern const Superinstruction superinstructions[];
extern const int superinstruction_count;

// The index of the longest one that the code starts with, and that ends in under `room` bytes.
int superinstruction_find(const uint8_t *code, size_t room);

// In bytes. It may be wrong for an instruction that never goes on to the next, such as RTS.
size_t instruction_length(uint8_t opcode);

#endif
