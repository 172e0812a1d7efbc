// The CPU's fast path. It runs the same instructions as cpu_step(), with the same results and
// cycles, but several for each of the host's indirect jumps, which are an interpreter's main cost.
#ifndef EMU_CPU_FAST_H
#define EMU_CPU_FAST_H

#include "emu/machine.h"
#include "emu/superinstructions.h"

// The time is checked only between superinstructions, so the fast path stops this far short.
enum {
    MOST_INSTRUCTION_CYCLES = 8,
    FAST_MARGIN = LONGEST_SUPERINSTRUCTION * MOST_INSTRUCTION_CYCLES
};

// Choosing a superinstruction costs as much as running twenty instructions, and noting it may cost
// a page fault. That does not pay for the machine's first cycles, in which most code runs once.
enum { WARM_UP_CYCLES = 300000 };

// WebAssembly cannot count on them, and without them one switch is both faster and smaller.
#ifdef __wasm__
enum { HAS_TAIL_CALLS = false };
#else
enum { HAS_TAIL_CALLS = true };
#endif

// As cpu_run(), for more than FAST_MARGIN cycles of an untraced machine in binary mode.
void cpu_run_fast(Machine *machine, int cycles);

// The same for any number of cycles, with one switch for each instruction.
void cpu_run_singly(Machine *machine, int cycles);

#endif
