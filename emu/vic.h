// The VIC-II's registers, with a PAL raster counter and its interrupt. video.h reads the picture.
// The sprites' registers read back, but no sprite is drawn or collides. No light pen, and no
// cycles stolen from the CPU.
//
// As in the CIA, nothing ticks: the raster line follows from `now`, the machine's cycle count.
#ifndef EMU_VIC_H
#define EMU_VIC_H

#include <stdbool.h>
#include <stdint.h>

enum {
    VIC_CONTROL = 0x11, // Bit 7 is the raster line's ninth bit.
    VIC_RASTER = 0x12,
    VIC_LIGHT_PEN = 0x13, // X, then Y.
    VIC_CONTROL_2 = 0x16,
    VIC_MEMORY = 0x18,
    VIC_RAISED = 0x19,
    VIC_ENABLED = 0x1A,
    VIC_COLLISIONS = 0x1E, // Of sprites with sprites, then with the background.
    VIC_BORDER = 0x20,
    VIC_BACKGROUND = 0x21,
    VIC_REGISTERS = 0x40,
};

enum { VIC_LINE_CYCLES = 63, VIC_LINES = 312, VIC_FRAME_CYCLES = VIC_LINE_CYCLES * VIC_LINES };

typedef struct {
    uint64_t match_at;                // When the raster next reaches the line written to it.
    uint8_t registers[VIC_REGISTERS]; // As last written, but for VIC_RAISED.
} Vic;

void vic_reset(Vic *vic);

// Applies a raster match up to `now`. The functions below expect that this has been done.
void vic_catch_up(Vic *vic, uint64_t now);

// When a match next changes anything. None does while the last is unacknowledged.
uint64_t vic_next_event(const Vic *vic);

uint8_t vic_read(const Vic *vic, unsigned index, uint64_t now);
void vic_write(Vic *vic, unsigned index, uint8_t value, uint64_t now);

static inline bool vic_interrupting(const Vic *vic) {
    return vic->registers[VIC_RAISED] & vic->registers[VIC_ENABLED];
}

#endif
