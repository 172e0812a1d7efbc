// Starts the calculator as the options ask.
#ifndef UI_CLI_LAUNCH_H
#define UI_CLI_LAUNCH_H

#include "calc/driver/calculator.h"
#include "ui/command/rom_options.h"

typedef struct {
    RomOptions roms;
    const char *seed;
    bool trace;
} LaunchOptions;

// Their rows in a table of options.
#define LAUNCH_OPTIONS(launch)                                                                     \
    ROM_OPTIONS(&(launch)->roms), {"--seed", .value = &(launch)->seed}, {                          \
        "--trace", .flag = &(launch)->trace                                                        \
    }

#define TRACE_HELP "  --trace          show each ROM call on standard error\n"
#define SEED_HELP  "  --seed N         start another run of rnd values\n"

bool launch(Calculator *calculator, const LaunchOptions *options, Problem *problem);

#endif
