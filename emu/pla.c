#include "emu/pla.h"

#define MAP(a000, d000, e000)                                                                      \
    {                                                                                              \
        {                                                                                          \
            [0xA] = OFFSET_##a000, [0xB] = OFFSET_##a000, [0xD] = OFFSET_##d000,                   \
            [0xE] = OFFSET_##e000, [0xF] = OFFSET_##e000                                           \
        }                                                                                          \
    }

const MemoryMap pla_maps[8] = {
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
    switch (pla_offset(pla_map(port), address)) {
    case OFFSET_BASIC: return BANK_BASIC;
    case OFFSET_KERNAL: return BANK_KERNAL;
    case OFFSET_CHARACTERS: return BANK_CHARACTERS;
    case OFFSET_IO: return BANK_IO;
    default: return BANK_RAM;
    }
}
