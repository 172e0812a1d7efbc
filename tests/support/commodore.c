#include "tests/support/commodore.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "tests/support/test.h"

// cmocka 1.1.5 reports a skipped test as "not ok", which TAP counts as a failure. So this opens the
// line itself, and what cmocka adds becomes part of the reason.
static void skip_test(void) {
    const char *format = getenv("CMOCKA_MESSAGE_OUTPUT");
    if (format && strcasecmp(format, "TAP") == 0) {
        printf("ok # SKIP without C64CALC_ROMS: ");
    }
    skip();
}

const RomSet *commodore_roms(void) {
    static RomSet roms;
    const char *folder = getenv("C64CALC_ROMS");
    Problem problem;
    if (!folder || !*folder) {
        skip_test();
    } else if (!rom_set_load_folder(&roms, folder, &problem)) {
        fail_msg("%s", problem.text);
    }
    return &roms;
}
