// Currencies, as they stand beside a cell's number: €, EUR, R$, kr.
#ifndef UI_INPUT_CURRENCY_H
#define UI_INPUT_CURRENCY_H

#include "calc/script/text.h"

// Its ISO 4217 code, or its symbol if that has several. Empty for none.
typedef struct {
    char name[8];
} Currency;

// Takes one off the text, if it starts with one.
bool currency_take(Text *rest, Currency *currency);

// Whether its users all write a decimal point, so that 1,234 has one reading.
bool currency_has_decimal_point(Currency currency);

#endif
