// Presses the keys that add up a quantity's parts.
#ifndef CALC_SCRIPT_UNITS_SUM_H
#define CALC_SCRIPT_UNITS_SUM_H

#include "calc/script/parser.h"
#include "calc/script/units/measure.h"

typedef struct {
    Text quantity;
    Cycles cycles;
    Powers common; // the factor that all the parts' units have
} Sum;

// Leaves the sum in the parts' common unit.
void read_sum(Parser *parser, const Sum *sum, Piece last);

#endif
