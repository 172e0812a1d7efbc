// Presses the numbers in the units' definitions.
#ifndef CALC_SCRIPT_UNITS_FACTORS_H
#define CALC_SCRIPT_UNITS_FACTORS_H

#include "calc/script/parser.h"
#include "calc/script/units/powers.h"

// A number as the table writes it, such as 0.0254 or 1e-3, or pi.
void press_number(Parser *parser, Text number, Text source);

// Presses the operator and each number whose exponent has this sign.
void press_factors(Parser *parser, const Powers *size, int sign, const Key *operator, Text source);

#endif
