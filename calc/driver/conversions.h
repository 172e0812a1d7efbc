// Has the program turn a number into digits or a float, on a copy of the machine.
#ifndef CALC_DRIVER_CONVERSIONS_H
#define CALC_DRIVER_CONVERSIONS_H

#include "calc/driver/calculator.h"

typedef struct {
    char text[40];
} NumberText;

// Every digit that the number carries, as a script reads it: "0.3333333333333333333", "-1.5E-100".
// Empty if the ROMs fail.
NumberText number_text(const Calculator *calculator, Number number);

// The same, for a formula. Read back, 19 digits would pass for exact, so a rounded number that has
// most of them gets a 1 in the 21st place.
NumberText number_as_operand(const Calculator *calculator, Number number);

// The nearest float, which is 0 for a number too small. Returns false for one too large.
bool number_to_float(const Calculator *calculator, Number number, Float *nearest);

#endif
