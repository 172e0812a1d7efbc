// PRG files: a load address, low byte first, then the bytes that go there.
#ifndef EMU_PRG_H
#define EMU_PRG_H

#include "emu/machine.h"

enum { PRG_LARGEST = 2 + RAM_SIZE };

typedef struct {
    uint16_t first, last; // The addresses that it filled.
} Prg;

// Loads into RAM, also under the ROMs and I/O. Refuses a program that is empty, covers the port or
// runs past $FFFF, and then changes nothing.
bool prg_load(Machine *machine, const uint8_t *bytes, size_t size, Prg *prg, Problem *problem);

// Finds the address in the `SYS 2061` of a loaded program that opens with BASIC lines.
bool prg_find_sys(const Machine *machine, Prg prg, uint16_t *address);

#endif
