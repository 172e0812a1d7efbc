// Splits a quantity into its parts, each a formula and a unit: 6 ft 2 in, 1 km + 250 m.
#ifndef CALC_SCRIPT_UNITS_QUANTITY_H
#define CALC_SCRIPT_UNITS_QUANTITY_H

#include "calc/script/units/compound.h"

typedef struct {
    Text formula;
    bool is_one_token, has_sum;
    bool is_subtracted; // its formula holds no sign that says so
    bool is_joined;     // it follows the part before without a sign, as the 2 in of 6 ft 2 in
    bool has_joined;    // the next part is joined to it
    // The first token of the formula's last operand, if the rest only adds to that or multiplies
    // it.
    Token operand;
    Compound unit;
} Part;

typedef struct {
    Text rest;
    size_t count; // of the parts that were taken
    Part last;
    bool is_angle;
} Quantity;

// Returns false after the last part, or if it refuses the line.
bool quantity_take(Parser *parser, Quantity *quantity, Part *part);

#endif
