// Runs 6502 code to its end, and says what went wrong if it never gets there.
#ifndef UI_WORKBENCH_MONITOR_H
#define UI_WORKBENCH_MONITOR_H

#include "calc/driver/rom_trace.h"
#include "emu/machine.h"
#include "ui/workbench/console.h"
#include "ui/workbench/keyboard.h"
#include "ui/workbench/rom_guard.h"

typedef enum {
    END_RETURN,    // its final RTS, or a way back to READY
    END_EXIT,      // a write to $D7FF; the value is machine->exit_status
    END_ROM_ERROR, // one that it did not trap; the number is in X
    END_CRASH,     // an unhandled BRK, a halt, or something that the ROM lacks
    END_NO_KEY,    // it needs one that the keyboard cannot give
    END_TIMEOUT,
    GOES_ON, // not an end, and never returned
} End;

enum { WAYS_TO_READY = 6 };

typedef struct {
    Machine *machine;
    Problem problem;   // about any end but the first
    Tracer tracer;     // may be given a listener
    Console console;   // may be attached
    Keyboard keyboard; // may be given a file
    RomGuard guard;

    // Where the ROM's vectors led, before any program could change them.
    uint16_t error_handler, brk_handler, get_key, get_character;
    uint16_t ways_to_ready[WAYS_TO_READY];

    // The last jump from RAM to ROM, and the last BRK that went to a handler of the program's.
    int32_t last_call, last_brk;

    // What came of an instruction that the monitor ran itself. STOP_BUDGET once that is dealt with.
    Stop own_stop;
} Monitor;

// The machine has booted, and holds no program yet.
Monitor monitor_attach(Machine *machine);

// Calls the code at an address.
End monitor_call(Monitor *monitor, uint16_t address, uint64_t most_cycles);

#endif
