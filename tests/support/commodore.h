// Commodore's images, which cannot be shipped.
#ifndef TESTS_SUPPORT_COMMODORE_H
#define TESTS_SUPPORT_COMMODORE_H

#include "emu/rom_set.h"

// Loads them from the folder $C64CALC_ROMS. Without that, skips the test that calls.
const RomSet *commodore_roms(void);

#endif
