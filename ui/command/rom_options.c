#include "ui/command/rom_options.h"

#include <stddef.h>

#include "calc/driver/builtin.h"

bool rom_options_given(const RomOptions *options) {
    return options->folder != NULL || options->basic != NULL || options->kernal != NULL;
}

// Whether an image is the built-in one, patched or not. Another version's image does not count,
// though up to half of it may match, since its routines lie elsewhere.
static bool resembles(const uint8_t *image, const uint8_t *builtin) {
    int same = 0;
    for (int offset = 0; offset < ROM_SIZE; offset++) {
        same += image[offset] == builtin[offset];
    }
    return same > ROM_SIZE * 3 / 4;
}

// The math runs across both images, so a mixed pair may boot and then give wrong answers.
static bool check_pair(const RomSet *roms, Problem *problem) {
    const bool is_our_basic = resembles(roms->basic, builtin_roms.basic);
    return is_our_basic == resembles(roms->kernal, builtin_roms.kernal) ||
           problem_set(problem,
                       "the ROM images do not boot as a pair: the other %s lacks routines that "
                       "c64calc's own %s needs; give both images from one source",
                       is_our_basic ? "KERNAL" : "BASIC", is_our_basic ? "BASIC" : "KERNAL");
}

bool rom_options_load(const RomOptions *options, RomSet *roms, Problem *problem) {
    *roms = builtin_roms;
    return (options->folder == NULL || rom_set_load_folder(roms, options->folder, problem)) &&
           rom_set_load_files(roms, options->basic, options->kernal, problem) &&
           (!rom_options_given(options) || check_pair(roms, problem));
}
