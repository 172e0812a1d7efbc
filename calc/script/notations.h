// The parts of numeral_take(), one for each way of writing a number.
#ifndef CALC_SCRIPT_NOTATIONS_H
#define CALC_SCRIPT_NOTATIONS_H

#include "calc/script/numeral.h"

bool decimal_take(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake);

// Takes the digits after a prefix. The numeral has its notation already.
bool based_take(Text line, Text *rest, Numeral *numeral, Diagnostic *mistake);

// Goes on from the degrees, which the numeral holds, to the degree sign and any smaller parts.
bool angle_take(Text line, Text *rest, Numeral *numeral, Diagnostic *mistake);

bool is_fraction_sign(int32_t character);

// Takes a character such as ½, if one comes next, as the numeral's fraction.
bool fraction_sign_take(Text *rest, Numeral *numeral);

#endif
