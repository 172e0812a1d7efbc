// Command-line options. getopt would take `-3+5` or `-pi` for options, so here only `--` and a
// letter start one, apart from short ones that a table lists. After `--`, nothing does.
#ifndef UI_COMMAND_ARGUMENTS_H
#define UI_COMMAND_ARGUMENTS_H

#include <stdbool.h>
#include <stdint.h>

#include "emu/problem.h"

// Like argv without the program's name. A NULL follows the last item.
typedef struct {
    int count;
    char **items;
} Arguments;

// It has a flag or a value, which comes as `--name VALUE` or `--name=VALUE`. A value must start as
// NULL, and may be given once.
typedef struct {
    const char *name; // with its dashes; NULL ends a table
    bool *flag;
    const char **value;
} Option;

// Takes the options out, wherever they stand, and leaves the other arguments in order.
bool arguments_parse(Arguments *arguments, const Option options[], Problem *problem);

bool argument_is_long_option(const char *argument);

// Reads an option's value as a whole decimal number within the limits.
bool option_number(const char *name, const char *value, uint64_t least, uint64_t most,
                   uint64_t *number, Problem *problem);

#endif
