// What the build assembles and embeds.
#ifndef CALC_DRIVER_BUILTIN_H
#define CALC_DRIVER_BUILTIN_H

#include <stddef.h>
#include <stdint.h>

#include "emu/rom_set.h"

typedef struct {
    const uint8_t *bytes;
    size_t size;
} BuiltinFile;

extern const RomSet builtin_roms;
extern const BuiltinFile builtin_image;   // the program as it lies in memory, after its address
extern const BuiltinFile builtin_program; // c64calc.prg, which unpacks that image
extern const BuiltinFile builtin_include; // c64float.inc

#endif
