#include "emu/superinstructions.h"

#define SUPERINSTRUCTION(...) {{__VA_ARGS__}},
const Superinstruction superinstructions[] = {
#include "emu/superinstructions.def"
};
const int superinstruction_count = sizeof superinstructions / sizeof *superinstructions;

// The addressing mode follows from an opcode's low five bits.
size_t instruction_length(uint8_t opcode) {
    static const uint8_t lengths[32] = {2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 1, 2, 3, 3, 3, 3,
                                        2, 2, 1, 2, 2, 2, 2, 2, 1, 3, 1, 3, 3, 3, 3, 3};
    return lengths[opcode % 32];
}

// A sequence as one number, first opcode highest, so that numbers sort as sequences do.
static inline uint64_t key_of(const Superinstruction *sequence) {
    const uint8_t *o = sequence->opcodes;
    return (uint64_t)o[0] << 56 | (uint64_t)o[1] << 48 | (uint64_t)o[2] << 40 |
           (uint64_t)o[3] << 32 | (uint64_t)o[4] << 24 | (uint64_t)o[5] << 16 |
           (uint64_t)o[6] << 8 | o[7];
}

static uint64_t key_at(const uint8_t *code, size_t room) {
    uint64_t key = 0;
    size_t at = 0;
    for (int shift = 56; shift >= 0 && at + LONGEST_INSTRUCTION < room; shift -= 8) {
        key |= (uint64_t)code[at] << shift;
        at += instruction_length(code[at]);
    }
    return key;
}

static int last_not_after(uint64_t wanted) {
    int found = 0;
    for (int count = superinstruction_count; count > 1; count -= count / 2) {
        found += key_of(&superinstructions[found + count / 2]) <= wanted ? count / 2 : 0;
    }
    return found;
}

// Of a sequence's prefixes, the longest sorts last.
int superinstruction_find(const uint8_t *code, size_t room) {
    const uint64_t wanted = key_at(code, room);
    for (int i = last_not_after(wanted); i >= 0 && superinstructions[i].opcodes[0] == *code; i--) {
        const uint64_t key = key_of(&superinstructions[i]);
        const int padding = __builtin_ctzll(key) / 8 * 8;
        if (key >> padding == wanted >> padding) {
            return i;
        }
    }
    return NO_SUPERINSTRUCTION;
}
