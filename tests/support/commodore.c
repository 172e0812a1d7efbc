#include "tests/support/commodore.h"

#include <stdlib.h>

#include "tests/support/test.h"

const RomSet *commodore_roms(void) {
    static RomSet roms;
    const char *folder = getenv("C64CALC_ROMS");
    Problem problem;
    if (!folder || !*folder) {
        skip();
    } else if (!rom_set_load_folder(&roms, folder, &problem)) {
        fail_msg("%s", problem.text);
    }
    return &roms;
}
