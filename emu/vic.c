#include "emu/vic.h"

#include "emu/cia.h"

enum { RASTER_MATCH = 0x01, ANY_INTERRUPT = 0x80, FIRST_UNUSED = 0x2F };

static void plan_match(Vic *vic, uint64_t now) {
    uint64_t line = (vic->registers[VIC_CONTROL] & 0x80U) << 1 | vic->registers[VIC_RASTER];
    if (line >= VIC_LINES) {
        vic->match_at = NEVER;
        return;
    }
    uint64_t in_this_frame = now - now % VIC_FRAME_CYCLES + line * VIC_LINE_CYCLES;
    vic->match_at = in_this_frame > now ? in_this_frame : in_this_frame + VIC_FRAME_CYCLES;
}

void vic_reset(Vic *vic) {
    *vic = (Vic){.match_at = VIC_FRAME_CYCLES};
}

void vic_catch_up(Vic *vic, uint64_t now) {
    if (vic->match_at <= now) {
        vic->registers[VIC_RAISED] |= RASTER_MATCH;
        plan_match(vic, now);
    }
}

uint64_t vic_next_event(const Vic *vic) {
    return vic->registers[VIC_RAISED] & RASTER_MATCH ? NEVER : vic->match_at;
}

// Bits that the chip lacks read as 1.
uint8_t vic_read(const Vic *vic, unsigned index, uint64_t now) {
    uint8_t value = vic->registers[index];
    unsigned line = (unsigned)(now / VIC_LINE_CYCLES % VIC_LINES);
    switch (index) {
    case VIC_CONTROL: return (uint8_t)((value & 0x7FU) | line >> 8 << 7);
    case VIC_RASTER: return (uint8_t)line;
    case VIC_LIGHT_PEN:
    case VIC_LIGHT_PEN + 1:
    case VIC_COLLISIONS:
    case VIC_COLLISIONS + 1: return 0; // Only the chip sets these.
    case VIC_CONTROL_2: return value | 0xC0;
    case VIC_MEMORY: return value | 0x01;
    case VIC_RAISED: return value | 0x70 | (vic_interrupting(vic) ? ANY_INTERRUPT : 0);
    case VIC_ENABLED: return value | 0xF0;
    default: break;
    }
    if (index >= FIRST_UNUSED) {
        return 0xFF;
    }
    return index >= VIC_BORDER ? value | 0xF0 : value;
}

void vic_write(Vic *vic, unsigned index, uint8_t value, uint64_t now) {
    if (index == VIC_RAISED) {
        vic->registers[index] &= (uint8_t)~value;
        return;
    }
    vic->registers[index] = value;
    if (index == VIC_CONTROL || index == VIC_RASTER) {
        plan_match(vic, now);
    }
}
