// The options that the terminal and the window both take.
#ifndef UI_SESSION_APP_OPTIONS_H
#define UI_SESSION_APP_OPTIONS_H

#include "ui/command/rom_options.h"

typedef struct {
    RomOptions roms;
    const char *seed;
    bool is_stateless, wants_shortcuts;
} AppOptions;

// Their rows in a table of options.
#define APP_OPTIONS(options)                                                                       \
    ROM_OPTIONS(&(options)->roms), {"--seed", .value = &(options)->seed},                          \
        {"--shortcuts", .flag = &(options)->wants_shortcuts}, {                                    \
        "--no-state", .flag = &(options)->is_stateless                                             \
    }

// Parses a command line that may hold nothing but options.
bool options_parse(int argc, char **argv, const Option options[], Problem *problem);

// The seed given, or one that differs from run to run.
bool options_seed(const AppOptions *options, uint32_t *seed, Problem *problem);

// Writes to standard error, and returns the exit status for a failure.
int complain(const Problem *problem);

#endif
