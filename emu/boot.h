// Starting a machine, and the KERNAL's keyboard buffer, through which it takes keys.
#ifndef EMU_BOOT_H
#define EMU_BOOT_H

#include "emu/machine.h"

enum { KEY_COUNT = 0xC6, KEY_BUFFER = 0x0277, KEY_BUFFER_SIZE = 10 };

// Powers on and runs until the ROM waits for a key. It leaves the machine as a SYS command finds
// it: interrupts on, no keys waiting, no cursor blinking. Fails if the ROM halts or never waits.
bool machine_boot(Machine *machine, const RomSet *roms, Problem *problem);

// Adds a PETSCII code to the keyboard buffer, unless that is full.
bool machine_type(Machine *machine, uint8_t key);

#endif
