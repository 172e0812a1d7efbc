// The fast path without superinstructions: for start-up, and the last cycles before a chip's event.
#include "emu/cpu_fast.h"

// Clang's FLAT inlines only one level, which would leave the Core in memory.
#ifdef __clang__
#pragma clang attribute push(__attribute__((always_inline)), apply_to = function)
#endif
#include "emu/cpu_opcodes.h"
#ifdef __clang__
#pragma clang attribute pop
#endif

#define OPCODE(code, cycles, action)                                                               \
    case code: return opcode_##code(c);

// Returns false if the instruction is one for cpu_step().
// NOLINTNEXTLINE(readability-function-size): its size is that of the opcode table.
static inline bool try_step(Core *c) {
    if (RARELY(room_in_block(c) <= LONGEST_INSTRUCTION)) {
        return false;
    }
    switch (fetch(c)) {
#include "emu/cpu_opcodes.def"
    }
    return false;
}

FLAT void cpu_run_singly(Machine *machine, int cycles) {
    Core core = core_open(machine, cycles);
    do {
        Core fast = core;
        fast.is_fast = true;
        fast.has_written_port = false;
        if (try_step(&fast)) {
            core = fast;
            if (fast.has_written_port) {
                follow_port(&core);
            }
        } else {
            Core stepped = core; // A copy, so that `core` can stay in registers.
            stepped.is_fast = false;
            cpu_step(&stepped);
            core = stepped;
        }
    } while (core.cycles_left > 0);
    core_close(&core);
}
