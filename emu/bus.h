// The addresses that are not memory: the 6510's port, and the chips at $D000-$DFFF. But for the
// pots, the SID and the cartridge pages read as 0. Programs outside emu/ use machine_peek() and
// machine_poke().
#ifndef EMU_BUS_H
#define EMU_BUS_H

#include "emu/machine.h"

// Takes a write to $00 or $01, and returns what $01 then reads as.
uint8_t bus_write_port(Machine *machine, uint16_t address, uint8_t value);

uint8_t bus_peek_io(const Machine *machine, uint16_t address);
uint8_t bus_read_io(Machine *machine, uint16_t address);
void bus_write_io(Machine *machine, uint16_t address, uint8_t value);

// Brings the chips up to machine->cycles, and notes their interrupt lines and their next event.
void bus_catch_up(Machine *machine);

#endif
