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

static inline bool pla_shows_io(uint8_t port) {
    return (port & 7) > 4;
}

// For each map and block, how far past its own address a byte lies in Machine.memory. Changing the
// map is only choosing another row.
extern const uint32_t pla_maps[8][16];

static inline const uint32_t *pla_map(uint8_t port) {
    return pla_maps[port & 7];
}

static inline size_t pla_locate(const uint32_t *map, size_t address) {
    return address + map[address / BLOCK_SIZE];
}

#endif
