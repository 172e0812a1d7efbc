// The options that choose other ROM images, which every executable takes.
#ifndef UI_COMMAND_ROM_OPTIONS_H
#define UI_COMMAND_ROM_OPTIONS_H

#include "emu/rom_set.h"
#include "ui/command/arguments.h"

typedef struct {
    const char *folder, *basic, *kernal;
} RomOptions;

// Their rows in a table of options.
#define ROM_OPTIONS(roms)                                                                          \
    {"--roms", .value = &(roms)->folder}, {"--basic", .value = &(roms)->basic}, {                  \
        "--kernal", .value = &(roms)->kernal                                                       \
    }

bool rom_options_given(const RomOptions *options);

// The built-in images, or the folder's, and over those the single files.
bool rom_options_load(const RomOptions *options, RomSet *roms, Problem *problem);

#endif
