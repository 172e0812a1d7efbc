#include "ui/options/rom_options.h"

#include <stddef.h>

#include "calc/builtin.h"

bool rom_options_given(const RomOptions *options) {
    return options->folder != NULL || options->basic != NULL || options->kernal != NULL;
}

bool rom_options_load(const RomOptions *options, RomSet *roms, Problem *problem) {
    *roms = builtin_roms;
    return (options->folder == NULL || rom_set_load_folder(roms, options->folder, problem)) &&
           rom_set_load_files(roms, options->basic, options->kernal, problem);
}
