// Runs 6502 code to its end, and says what went wrong if it never gets there.
#ifndef UI_WORKBENCH_MONITOR_H
#define UI_WORKBENCH_MONITOR_H

#include "calc/driver/rom_trace.h"
#include "emu/machine.h"
#include "ui/workbench/petscii.h"

typedef enum {
    END_RETURN,    // its final RTS
    END_EXIT,      // a write to $D7FF; the value is machine->exit_status
    END_ROM_ERROR, // one that it did not trap; the number is in X
    END_CRASH,     // BRK, a halt or a missing routine
    END_TIMEOUT,
} End;

typedef struct {
    Machine *machine;
    Problem problem; // about any end but the first two
    Tracer tracer;   // may be given a listener

    // What the ROM set up, before any program could change it.
    uint16_t error_handler;
    uint16_t vectors[26]; // from $0300 on
    bool is_builtin;

    // CHROUT's text goes here, if there is a stream.
    Printer printer;
    uint16_t output_routine;

    // The last JSR or JMP from RAM to ROM.
    int32_t last_call;
} Monitor;

// The machine has booted, and holds no program yet.
Monitor monitor_attach(Machine *machine);

// From now on CHROUT writes to the stream, in no time, and leaves the screen alone.
void monitor_print_to(Monitor *monitor, FILE *stream);

// Calls the code at an address.
End monitor_call(Monitor *monitor, uint16_t address, uint64_t most_cycles);

#endif
