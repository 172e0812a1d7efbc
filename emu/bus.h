// The addresses that are not memory: the 6510's port, and the chips at $D000-$DFFF. But for the
// pots, the SID and the cartridge pages read as 0. Programs outside emu/ use machine_peek() and
// machine_poke().
#ifndef EMU_BUS_H
#define EMU_BUS_H

#include "emu/machine.h"

// As inputs, the port's three pins to the PLA and the one from the tape's button read 1, and the
// one to the tape's motor 0. The rest lead nowhere, and keep the level that they last had.
enum { PORT_PULL_UPS = 0x17, PORT_FLOATING = 0xC8 };

// Takes a write to $00 or $01, which has no effect until bus_drive_port().
static inline void bus_latch_port(Machine *machine, uint16_t address, uint8_t value) {
    if (address == PORT_DIRECTION) {
        machine->ram[PORT_DIRECTION] = value;
    } else {
        machine->port_output = value;
    }
}

// Sets the port's pins, and so the map.
static inline void bus_drive_port(Machine *machine) {
    uint8_t outputs = machine->ram[PORT_DIRECTION];
    uint8_t undriven = PORT_PULL_UPS | (machine->ram[PORT_DATA] & PORT_FLOATING);
    machine->ram[PORT_DATA] = (machine->port_output & outputs) | (undriven & (uint8_t)~outputs);
    machine->map = *pla_map(machine->ram[PORT_DATA]);
}

uint8_t bus_peek_io(const Machine *machine, uint16_t address);
uint8_t bus_read_io(Machine *machine, uint16_t address);
void bus_write_io(Machine *machine, uint16_t address, uint8_t value);

// Brings the chips up to machine->cycles, and notes their interrupt lines and their next event.
void bus_catch_up(Machine *machine);

#endif
