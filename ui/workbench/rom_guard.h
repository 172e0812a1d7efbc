// Catches a program using a routine or data that the built-in images lack.
#ifndef UI_WORKBENCH_ROM_GUARD_H
#define UI_WORKBENCH_ROM_GUARD_H

#include "emu/machine.h"

typedef struct {
    bool is_builtin; // Of other images nothing is known, so everything passes.

    // A read of missing data, which is no fault if it turns out to copy the ROM to the RAM beneath.
    int32_t read_by; // the instruction, or NO_ADDRESS
    uint16_t read_at;
    uint8_t read_value;
} RomGuard;

RomGuard guard_for(const RomSet *roms);

// Whether an instruction is the program's, rather than the ROM's or in a copy of the ROM beneath
// it.
bool guard_is_programs(const Machine *machine, uint16_t instruction);

// Call this when the program has just entered the ROM. Checks the routine, and any pointer that it
// takes.
bool guard_entry(const RomGuard *guard, const Machine *machine, Problem *problem);

// The program has just read the ROM at machine->last_read.
bool guard_read(RomGuard *guard, Machine *machine, Problem *problem);

// Decides whether the last read was a fault. Call it before the value read can have any effect.
bool guard_settle(RomGuard *guard, const Machine *machine, Problem *problem);

// Returns false, like problem_set().
bool guard_name_routine(const RomGuard *guard, uint16_t address, Problem *problem);

#endif
