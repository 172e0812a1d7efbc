// The PLA, which decides from the low bits of $01 what the CPU reads in each 4 KiB block. A write
// lands in RAM unless I/O is there. No cartridge is ever plugged in.
#ifndef EMU_PLA_H
#define EMU_PLA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    PORT_DIRECTION = 0x00,
    PORT_DATA = 0x01,
    BASIC_START = 0xA000,
    IO_START = 0xD000,
    KERNAL_START = 0xE000,
};

enum { RAM_SIZE = 0x10000, ROM_SIZE = 0x2000, BLOCK_SIZE = 0x1000 };

typedef enum { BANK_RAM, BANK_BASIC, BANK_KERNAL, BANK_CHARACTERS, BANK_IO } Bank;

// What a read of `address` reaches while $01 holds `port`.
Bank pla_bank(uint8_t port, uint16_t address);

// For each block, how far past its own address a byte lies in Machine.memory.
typedef struct {
    uint32_t offsets[RAM_SIZE / BLOCK_SIZE];
} MemoryMap;

// What follows the RAM in Machine.memory: BASIC, the KERNAL, and a blank block each for the
// character ROM and for I/O. Code that runs in I/O therefore reads as BRK.
enum {
    OFFSET_RAM = 0,
    OFFSET_BASIC = RAM_SIZE - BASIC_START,
    OFFSET_KERNAL = RAM_SIZE + ROM_SIZE - KERNAL_START,
    OFFSET_CHARACTERS = RAM_SIZE + 2 * ROM_SIZE - IO_START,
    OFFSET_IO = OFFSET_CHARACTERS + BLOCK_SIZE,
    MEMORY_SIZE = RAM_SIZE + 2 * ROM_SIZE + 2 * BLOCK_SIZE,
};

extern const MemoryMap pla_maps[8];

static inline const MemoryMap *pla_map(uint8_t port) {
    return &pla_maps[port & 7];
}

static inline uint32_t pla_offset(const MemoryMap *map, size_t address) {
    return map->offsets[address / BLOCK_SIZE];
}

static inline size_t pla_locate(const MemoryMap *map, size_t address) {
    return address + pla_offset(map, address);
}

static inline bool pla_reaches_io(const MemoryMap *map, size_t address) {
    return pla_offset(map, address) == OFFSET_IO;
}

#endif
