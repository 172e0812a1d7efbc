#include "ui/cli/launch.h"

#include "ui/command/report.h"

bool launch(Calculator *calculator, const LaunchOptions *options, Problem *problem) {
    uint64_t seed = 0;
    if (options->seed != NULL &&
        !option_number("--seed", options->seed, 0, UINT32_MAX, &seed, problem)) {
        return false;
    }

    static RomSet roms;
    const bool has_roms = rom_options_given(&options->roms);
    if ((has_roms && !rom_options_load(&options->roms, &roms, problem)) ||
        !calculator_start(calculator, has_roms ? &roms : NULL, problem)) {
        return false;
    }
    calculator_seed(calculator, (uint32_t)seed);
    if (options->trace) {
        calculator_trace(calculator, report_rom_call, NULL);
    }
    return true;
}
