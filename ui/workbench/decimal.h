// Plain decimal numbers: telling them from formulas, and comparing them with floats exactly.
#ifndef UI_WORKBENCH_DECIMAL_H
#define UI_WORKBENCH_DECIMAL_H

#include <stdbool.h>

#include "calc/driver/float.h"

enum { LONGEST_NUMBER = 250 }; // room for every digit of any float

// Whether the text is nothing but a number as STRFAC reads it: "-1.5e-3", ".5", "7.".
bool decimal_is_plain(const char *text);

typedef struct {
    char text[1024];
} DecimalText;

// Every digit of a float.
DecimalText decimal_of_float(Float value);

// Every digit of the float minus the plain number that it was made from. The float is not 0.
DecimalText decimal_error(Float value, const char *plain);

#endif
