// Each superinstruction is a function, a handler, that ends in a call of the next. The Core is
// passed as their arguments, so it stays in registers, and the compiler makes those calls jumps.
// If it does not, CPU_LONGEST_RUN bounds their depth.
#include "emu/cpu_fast.h"

#include "emu/cpu_opcodes.h"

#include <stdatomic.h>

#define PARAMETERS                                                                                 \
    Machine *machine, const uint8_t *code, int cycles_left, uint8_t a, unsigned result
#define ARGUMENTS(c) (c).machine, (c).code, (c).cycles_left, (c).a, (c).result
#define FAST_CORE                                                                                  \
    { machine, code, cycles_left, a, result, .is_fast = true }

#define APART __attribute__((noinline, flatten))
#define COLD  __attribute__((noinline, cold))

typedef void Handler(PARAMETERS);

enum { CHOOSE, STEP, FIRST_SUPERINSTRUCTION, MOST_HANDLERS = 2048 };
static Handler *const handlers[MOST_HANDLERS];

// The handler last chosen for each place in Machine.memory. It is only a hint, since a handler
// checks each opcode before running it. So writes to memory need not be watched, and all machines
// and threads can share the table.
static _Atomic uint16_t hints[MEMORY_SIZE];

static void set_hint(size_t where, uint16_t handler) {
    atomic_store_explicit(&hints[where], handler, memory_order_relaxed);
}

APART static void leave(PARAMETERS) {
    Core core = FAST_CORE;
    core_close(&core);
}

static inline void dispatch(Core core) {
    if (RARELY(core.cycles_left <= FAST_MARGIN)) {
        leave(ARGUMENTS(core));
    } else {
        handlers[atomic_load_explicit(&hints[place(&core)], memory_order_relaxed)](ARGUMENTS(core));
    }
}

// The handlers for what a superinstruction cannot do

COLD static void choose(PARAMETERS) {
    Core core = FAST_CORE;
    const int found = superinstruction_find(code, room_in_block(&core));
    set_hint(place(&core),
             (uint16_t)(found == NO_SUPERINSTRUCTION ? STEP : FIRST_SUPERINSTRUCTION + found));
    dispatch(core);
}

// The handler for a stale hint: the code here has changed. It drops every hint that can reach this
// place.
COLD static void choose_again(PARAMETERS) {
    Core core = FAST_CORE;
    for (size_t back = 0; back < SUPERINSTRUCTION_BYTES && back <= place(&core); back++) {
        set_hint(place(&core) - back, CHOOSE);
    }
    dispatch(core);
}

APART static void step(PARAMETERS) {
    Core stepped;
    {
        Core core = FAST_CORE; // Out of scope before the last call, which could else not be a jump.
        core.is_fast = false;
        cpu_step(&core);
        stepped = core;
    }
    dispatch(stepped);
}

APART static void change_map(PARAMETERS) {
    Core core = FAST_CORE;
    follow_port(&core);
    dispatch(core);
}

// The superinstructions

#define GO_TO(handler, c)                                                                          \
    handler(ARGUMENTS(c));                                                                         \
    return

// Runs the next instruction if it has this opcode, and leaves the handler unless another can
// follow.
#define RUN(opcode)                                                                                \
    if ((opcode) != NO_OPCODE) {                                                                   \
        const Core before = core;                                                                  \
        if (RARELY(fetch(&core) != (opcode))) {                                                    \
            GO_TO(choose_again, before);                                                           \
        }                                                                                          \
        if (!opcode_##opcode(&core)) {                                                             \
            GO_TO(step, before);                                                                   \
        }                                                                                          \
        if (core.has_written_port) {                                                               \
            GO_TO(change_map, core);                                                               \
        }                                                                                          \
        if (core.has_jumped) {                                                                     \
            dispatch(core);                                                                        \
            return;                                                                                \
        }                                                                                          \
    }

#define SUPERINSTRUCTION(o1, o2, o3, o4, o5, o6, o7, o8)                                           \
    FLAT static void run_##o1##o2##o3##o4##o5##o6##o7##o8(PARAMETERS) {                            \
        Core core = FAST_CORE;                                                                     \
        RUN(o1) RUN(o2) RUN(o3) RUN(o4) RUN(o5) RUN(o6) RUN(o7) RUN(o8) dispatch(core);            \
    }
#include "emu/superinstructions.def"
#undef SUPERINSTRUCTION

#define SUPERINSTRUCTION(o1, o2, o3, o4, o5, o6, o7, o8) run_##o1##o2##o3##o4##o5##o6##o7##o8,
static Handler *const handlers[MOST_HANDLERS] = {
    [CHOOSE] = choose,
    [STEP] = step,
#include "emu/superinstructions.def"
};

void cpu_run_fast(Machine *machine, int cycles) {
    dispatch(core_open(machine, cycles));
}
