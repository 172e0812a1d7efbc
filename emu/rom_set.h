// The BASIC and KERNAL images, and loading them from files.
#ifndef EMU_ROM_SET_H
#define EMU_ROM_SET_H

#include "emu/pla.h"
#include "emu/problem.h"

typedef struct {
    uint8_t basic[ROM_SIZE];
    uint8_t kernal[ROM_SIZE];
} RomSet;

// A NULL path leaves that image as it is.
bool rom_set_load_files(RomSet *roms, const char *basic_path, const char *kernal_path,
                        Problem *problem);

// Finds both images in a folder: basic.bin and kernal.bin, or VICE's names (basic, kernal,
// basic-901226-01.bin, kernal-901227-03.bin and other revisions), in upper or lower case.
bool rom_set_load_folder(RomSet *roms, const char *folder, Problem *problem);

#endif
