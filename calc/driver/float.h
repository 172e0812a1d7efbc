// The C64's five-byte float, as the host sees it. The host decodes floats to show them to a
// programmer, and never to compute with them.
#ifndef CALC_DRIVER_FLOAT_H
#define CALC_DRIVER_FLOAT_H

#include <stdbool.h>
#include <stdint.h>

#include "emu/machine.h"

enum { FLOAT_SIZE = 5, FLOAT_BIAS = 128, FLOAT_MANTISSA_BITS = 32 };

// The exponent, then the mantissa, high byte first, with the sign in place of its top bit.
typedef struct {
    uint8_t bytes[FLOAT_SIZE];
} Float;

// The size is mantissa * 2^power. Zero has a mantissa of 0, and is not negative.
typedef struct {
    bool is_negative;
    uint32_t mantissa;
    int power;
} FloatParts;

FloatParts float_parts(Float value);

// Exact, since a double has more bits and a wider range.
double float_to_double(Float value);

// The fewest digits that tell the float from its neighbours, which may be eleven: "0.1", "1E+20".
typedef struct {
    char text[24];
} FloatDigits;

FloatDigits float_digits(Float value);

// Reads through the current map, so it also finds the ROM's constants.
Float float_peek(const Machine *machine, uint16_t address);

// FAC as a store would round it, and ARG.
Float float_in_fac(const Machine *machine);
Float float_in_arg(const Machine *machine);

// Such as "88 0A 60 00 00".
typedef struct {
    char text[FLOAT_SIZE * 3];
} FloatHex;

FloatHex float_hex(Float value);

// Reads five hex bytes in any usual notation: "88 0A 60 00 00", "880a600000", "$88,$a,$60,0,0",
// "{0x88, 0x0A, 0x60, 0x00, 0x00}".
bool float_from_hex(const char *text, Float *value);

#endif
