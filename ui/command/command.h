// A subcommand of c64calc. Each is a file of its own and a row of the table in main.c.
#ifndef UI_COMMAND_COMMAND_H
#define UI_COMMAND_COMMAND_H

#include "ui/command/arguments.h"
#include "ui/command/report.h"
#include "ui/command/rom_options.h"

typedef struct {
    const char *name;
    const char *synopsis; // what follows the name, such as "FILE..."
    const char *summary;  // one line of at most 50 characters
    const char *options;  // the lines of `c64calc NAME --help` for its own options, or NULL
    bool takes_roms;      // so that its help lists the ROM options too

    // Gets every argument but the name, wherever they stood, and parses them with
    // arguments_parse(). Returns the exit status. main() has dealt with --help and --version, and
    // afterwards reports output that could not be written.
    int (*run)(Arguments arguments);
} Command;

extern const Command calculate_command; // the one without a name
extern const Command gui_command;
extern const Command test_command;
extern const Command keys_command;
extern const Command units_command;

#endif
