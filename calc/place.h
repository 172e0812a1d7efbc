// The places where ROM routines find their operands and leave their results.
#ifndef CALC_PLACE_H
#define CALC_PLACE_H

#include "emu/machine.h"

// Where a value is, and in what form.
typedef enum {
    PLACE_NONE,
    PLACE_FAC,
    PLACE_ARG,
    PLACE_MEMORY,     // A float that A (low) and Y (high) point to.
    PLACE_POLYNOMIAL, // Likewise: a degree, then the coefficients, highest first.
    PLACE_STRING,     // Likewise: text that ends in 0.
    PLACE_TXTPTR,     // Text that TXTPTR points to.
    PLACE_INT8_A,     // This and the rest are integers, named high byte first.
    PLACE_UINT8_Y,
    PLACE_INT16_AY,
    PLACE_UINT16_AY,
    PLACE_UINT24_YXA,
    PLACE_INT16_MANTISSA, // From $62 on.
    PLACE_UINT16_MANTISSA,
    PLACE_INT32_MANTISSA,
} Place;

// What a place holds now, for a programmer to read: a number, or text in quotes.
typedef struct {
    char text[48];
} PlaceText;

PlaceText place_text(const Machine *machine, Place place);

#endif
