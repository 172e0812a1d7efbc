// A product of whole powers of words, such as 12 * 0.0254 / pi or m^2 / s. Equal words cancel, and
// nothing is calculated.
#ifndef CALC_SCRIPT_UNITS_POWERS_H
#define CALC_SCRIPT_UNITS_POWERS_H

#include "calc/script/text.h"

enum { MOST_POWERS = 32, HIGHEST_POWER = 99 };

typedef struct {
    Text word;
    int exponent; // never 0
} Power;

typedef struct {
    Power items[MOST_POWERS];
    int count;
    bool has_overflowed; // one of the two limits was passed, so the product is wrong
} Powers;

int powers_exponent(const Powers *powers, Text word);
bool powers_are_equal(const Powers *one, const Powers *other);

void powers_include(Powers *powers, Text word, int exponent);
void powers_multiply(Powers *powers, const Powers *by, int exponent);

// Gives each word the lower of its two exponents, so that both products are whole multiples.
void powers_keep_common(Powers *powers, const Powers *other);

#endif
