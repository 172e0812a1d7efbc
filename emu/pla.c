#include "emu/pla.h"

#include "emu/machine.h"

#define PLACE(member) (offsetof(Machine, member) - offsetof(Machine, memory))

enum {
    RAM = 0,
    BASIC = PLACE(roms.basic) - BASIC_START,
    KERNAL = PLACE(roms.kernal) - KERNAL_START,
    CHARACTERS = PLACE(blank) - IO_START,
    IO = CHARACTERS, // Data goes to the chips instead; code cannot run here, and reads as BRK.
};

#define MAP(a000, d000, e000)                                                                      \
    { [0xA] = (a000), [0xB] = (a000), [0xD] = (d000), [0xE] = (e000), [0xF] = (e000) }

const uint32_t pla_maps[8][16] = {
    MAP(RAM, RAM, RAM),             // 000
    MAP(RAM, CHARACTERS, RAM),      // 001
    MAP(RAM, CHARACTERS, KERNAL),   // 010
    MAP(BASIC, CHARACTERS, KERNAL), // 011
    MAP(RAM, RAM, RAM),             // 100
    MAP(RAM, IO, RAM),              // 101
    MAP(RAM, IO, KERNAL),           // 110
    MAP(BASIC, IO, KERNAL),         // 111
};

Bank pla_bank(uint8_t port, uint16_t address) {
    if (pla_locate(pla_map(port), address) == address) {
        return BANK_RAM;
    }
    if (address < IO_START) {
        return BANK_BASIC;
    }
    if (address >= KERNAL_START) {
        return BANK_KERNAL;
    }
    return pla_shows_io(port) ? BANK_IO : BANK_CHARACTERS;
}
