// The calculator's number, as the host carries it between the machine, the tape and the saved
// state. calc/program/number/number.asm says what the bytes mean.
#ifndef CALC_DRIVER_NUMBER_H
#define CALC_DRIVER_NUMBER_H

#include "calc/driver/float.h"

// All zeros is 0.
typedef struct {
    Float high, low;
    uint8_t exponent[2]; // signed, low byte first
    uint8_t noise;
} Number;

bool number_is_same(Number one, Number other);

// Whether the program could have made these bytes. It must not be given any others.
bool number_is_sound(Number number);

// The shortest decimal that gives the float.
Number number_from_float(Float value);

#endif
