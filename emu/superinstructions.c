#include "emu/superinstructions.h"

#include <stdbool.h>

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

static Superinstruction opcodes_at(const uint8_t *code, size_t room) {
    Superinstruction found = {{NO_OPCODE}};
    size_t at = 0;
    for (int i = 0; i < LONGEST_SUPERINSTRUCTION && at + LONGEST_INSTRUCTION < room; i++) {
        found.opcodes[i] = code[at];
        at += instruction_length(code[at]);
    }
    return found;
}

static int common_length(const Superinstruction *one, const Superinstruction *other) {
    int length = 0;
    while (length < LONGEST_SUPERINSTRUCTION && one->opcodes[length] == other->opcodes[length]) {
        length++;
    }
    return length;
}

static bool is_after(const Superinstruction *one, const Superinstruction *other) {
    const int length = common_length(one, other);
    return length < LONGEST_SUPERINSTRUCTION && one->opcodes[length] > other->opcodes[length];
}

static int count_not_after(const Superinstruction *wanted) {
    int low = 0;
    int high = superinstruction_count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (is_after(&superinstructions[middle], wanted)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

// Of a sequence's prefixes, the longest sorts last.
int superinstruction_find(const uint8_t *code, size_t room) {
    const Superinstruction wanted = opcodes_at(code, room);
    for (int i = count_not_after(&wanted) - 1; i >= 0; i--) {
        const int length = common_length(&superinstructions[i], &wanted);
        if (length == 0) {
            break;
        }
        if (length == LONGEST_SUPERINSTRUCTION ||
            superinstructions[i].opcodes[length] == NO_OPCODE) {
            return i;
        }
    }
    return NO_SUPERINSTRUCTION;
}
