// Reads a routine's operands from the command line.
#ifndef UI_WORKBENCH_OPERANDS_H
#define UI_WORKBENCH_OPERANDS_H

#include "ui/command/arguments.h"
#include "ui/workbench/invoke.h"

// What a routine takes, such as "MEM FAC".
typedef struct {
    char text[32];
} Synopsis;

Synopsis operands_synopsis(const Routine *routine);

// Floats are five hex bytes each if `as_bytes`. They always come from the built-in ROM, so that any
// ROM is given the same. Returns an exit status, having reported what is wrong.
int operands_read(const Routine *routine, Arguments arguments, bool as_bytes,
                  Operand operands[MOST_OPERANDS]);

#endif
