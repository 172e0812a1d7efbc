// The calculator's number, as the host carries it between the machine, the tape and the saved
// state. calc/program/number/number.asm says what the bytes mean.
#ifndef CALC_DRIVER_NUMBER_H
#define CALC_DRIVER_NUMBER_H

#include <stddef.h>

#include "calc/driver/float.h"

// All zeros is 0.
typedef struct {
    Float high, low;
    uint8_t exponent[2]; // signed, low byte first
    uint8_t bound[4];    // a float without its last byte
} Number;

// What a variable or the display holds. A real one's imaginary part is all zeros.
typedef struct {
    Number real, imaginary;
} Complex;

bool complex_is_same(Complex one, Complex other);

// Whether the imaginary part is 0 with no error bound.
bool complex_is_exactly_real(Complex value);

// Whether the imaginary part differs from 0 by more than its error bound.
bool complex_has_imaginary(Complex value);

bool number_is_exact(Number number);

bool number_is_same(Number one, Number other);

// Whether the bytes are a valid number. The 6502 program must not be given any others.
bool number_is_sound(Number number);

// How many of its bytes a saved state has. It ends after the bound's first byte if that is too
// small for a bound: 0 for an exact number, or in version 2 how many of 64 bits were noise.
size_t number_saved_size(Number number);

// Gives a number of version 2 the bound that its noise stood for. Any other comes back as it is.
Number number_without_noise(Number number);

// The shortest decimal that gives the float.
Number number_from_float(Float value);

#endif
