// Numbers as people write them: 1.5e-3, 1,5, 1,234.5, 1.234,5, 1 000, 1'000, 1_000.
#ifndef CALC_SCRIPT_NUMERAL_H
#define CALC_SCRIPT_NUMERAL_H

#include "calc/script/diagnostic.h"

typedef struct {
    Text mantissa; // digits, the point, and separators that mean nothing
    Text exponent; // digits; empty if there is none
    char point;    // which of . and , is the decimal point; 0 if there is none
    bool exponent_is_negative;
    bool is_ambiguous; // why it was refused, as for 1,234
} Numeral;

// Takes a number off `rest`, a part of the line that starts with a digit or a point. Where commas
// part operands, it ends at the first.
bool numeral_take(Text line, Text *rest, bool commas_part, Numeral *numeral, Diagnostic *mistake);

#endif
