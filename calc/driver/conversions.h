// Has the program turn a number into digits or a float, on a copy of the machine.
#ifndef CALC_DRIVER_CONVERSIONS_H
#define CALC_DRIVER_CONVERSIONS_H

#include "calc/driver/calculator.h"

typedef struct {
    char text[56];
} NumberText;

// Every digit that the number carries, as a script reads it: "0.3333333333333333333", "-1.5E-100".
// Empty if the ROMs fail.
NumberText number_text(const Calculator *calculator, Number number);

// The error bound of that text, to two digits: "2.1E-19", or "0" if it is exact. For a number that
// shows as 0 for lack of digits, it also bounds the number's size.
NumberText number_bound_text(const Calculator *calculator, Number number);

// number_text(), for use in a formula. A rounded number is written "within(x; bound)", so that it
// is not read back as exact.
NumberText number_as_operand(const Calculator *calculator, Number number);

// Both parts, if it has two: "3-0.25i".
typedef struct {
    char text[2 * sizeof(NumberText) + sizeof "*(1∠90°)"];
} ComplexText;

ComplexText complex_text(const Calculator *calculator, Complex value);
ComplexText complex_as_operand(const Calculator *calculator, Complex value);

// What follows an imaginary part in those: "i", unless the user has taken that name.
const char *times_imaginary_unit(const Calculator *calculator);

// The nearest float, which is 0 for a number too small. Returns false for one too large.
bool number_to_float(const Calculator *calculator, Number number, Float *nearest);

#endif
