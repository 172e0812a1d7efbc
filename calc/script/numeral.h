// Numbers as people write them: 1.5e-3, 1,5, 1,234.5, 1.234,5, 1 000, €5, $D020, 12°30'36", 1½.
#ifndef CALC_SCRIPT_NUMERAL_H
#define CALC_SCRIPT_NUMERAL_H

#include "calc/script/diagnostic.h"

typedef enum {
    NOTATION_DECIMAL,
    NOTATION_MONEY,
    NOTATION_ANGLE,
    NOTATION_HEX,
    NOTATION_BINARY,
    NOTATION_OCTAL,
    NOTATION_HEX_OR_MONEY, // $100
} Notation;

typedef struct {
    Notation notation;
    Text mantissa; // digits, the point, an angle's marks, and separators that mean nothing
    Text exponent; // digits; empty if there is none
    Text numerator, denominator; // of a mixed number; otherwise empty
    char point;                  // which of . and , is the decimal point; 0 if there is none
    char grouper;                // which of them groups thousands; 0 if neither
    bool exponent_is_negative;
    bool is_ambiguous; // its only mark could be either. 1,234 is then refused, and 1.234 a decimal
    bool lacks_mark;   // an angle's last part has no ' or " after it
} Numeral;

// What is known of a number's commas and points from outside it.
typedef enum { MARKS_UNKNOWN, MARKS_COMMAS_PART, MARKS_DECIMAL_POINT, MARKS_DECIMAL_COMMA } Marks;

// Whether a number starts here. `line` holds what precedes it, which makes 10%1 a percentage.
bool numeral_starts(Text line, Text rest);

// Takes a number off `rest`, a part of the line.
bool numeral_take(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake);

// The same, where the caller handles any currency sign.
bool numeral_take_bare(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake);

// Reports an amount of money whose point is ambiguous. Always returns false.
bool numeral_refuse_point(Text line, const Numeral *numeral, Diagnostic *mistake);

// Goes on from a whole number to the fraction in 2 3/4, if there is one.
void numeral_take_fraction(Text *rest, Numeral *numeral);

// The power of ten that a word such as `million` stands for, or 0.
int scale_named(const char *name);

// Takes a date such as 2031-04-17 or 17/4/2031, if one starts here.
bool date_take(Text *rest);

bool is_currency_sign(int32_t character);

#endif
