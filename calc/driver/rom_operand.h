// The places where ROM routines find their operands and leave their results.
#ifndef CALC_DRIVER_ROM_OPERAND_H
#define CALC_DRIVER_ROM_OPERAND_H

#include "emu/machine.h"

// Where a value is, and in what form.
typedef enum {
    OPERAND_NONE,
    OPERAND_FAC,
    OPERAND_ARG,
    OPERAND_MEMORY,       // A float that A (low) and Y (high) point to.
    OPERAND_POLYNOMIAL,   // Likewise: a degree, then the coefficients, highest first.
    OPERAND_STRING,       // Likewise: text that ends in 0.
    OPERAND_TXTPTR,       // Text that TXTPTR points to.
    OPERAND_POINTED,      // A float that FLOAT_POINTER points to.
    OPERAND_COUNTED_TEXT, // Likewise: text whose length is in A.
    OPERAND_INT8_A,       // This and the rest are integers, named high byte first.
    OPERAND_UINT8_Y,
    OPERAND_INT16_AY,
    OPERAND_UINT16_AY,
    OPERAND_UINT24_YXA,
    OPERAND_INT16_MANTISSA, // From $62 on.
    OPERAND_UINT16_MANTISSA,
    OPERAND_INT32_MANTISSA,
} RomOperand;

// Where an operand that is given by a pointer lies now. NO_ADDRESS for any other.
int32_t rom_operand_address(const Machine *machine, RomOperand operand);

// What a place holds now, for a programmer to read: a number, or text in quotes.
typedef struct {
    char text[48];
} RomOperandText;

RomOperandText rom_operand_text(const Machine *machine, RomOperand operand);

#endif
