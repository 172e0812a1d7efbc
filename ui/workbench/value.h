// Makes floats of the values on a command line. The 6502 does the work: STRFAC reads a plain
// number, and the calculator works out anything else.
#ifndef UI_WORKBENCH_VALUE_H
#define UI_WORKBENCH_VALUE_H

#include "calc/driver/calculator.h"
#include "ui/command/arguments.h"

typedef struct {
    Machine booted;
    Machine scratch;
    bool has_calculator; // it starts only when a formula needs it
    Calculator fresh_calculator, calculator;
} ValueReader;

typedef struct {
    int status;       // an exit status; if it is not STATUS_OK, the cause has been reported
    char failure[32]; // then, such as "?SYNTAX" or "?OVERFLOW"
    Float value;
    const char *plain; // the number as it was typed, unless it was a formula or bytes
} Value;

bool value_reader_start(ValueReader *reader, const RomSet *roms, Problem *problem);

// Takes a number or a formula off the arguments.
Value value_take(ValueReader *reader, Arguments *arguments);

// Takes five bytes off the arguments. They may be one argument, or five.
Value value_take_bytes(Arguments *arguments);

// The nine digits that FACSTR prints.
RomOperandText value_digits(ValueReader *reader, Float value);

#endif
