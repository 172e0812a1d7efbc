// One cell's number, as spreadsheets format them: -1,234.50, (1.234,50 €), USD 2.00, 500-, 12%.
#ifndef UI_INPUT_AMOUNT_H
#define UI_INPUT_AMOUNT_H

#include <stdio.h>

#include "calc/script/numeral.h"
#include "ui/input/currency.h"

typedef struct {
    Numeral numeral;
    Currency currency;
    bool is_negative, is_percentage;
    bool is_also_formula; // (5) or 500-, which mean something else in a formula
} Amount;

// Returns false if the cell is not a number. If it nearly is one, the diagnostic says what is
// wrong.
bool amount_read(Text cell, Marks marks, Amount *amount, Diagnostic *mistake);

// Writes it as a script would have it, whatever the marks.
void amount_write(const Amount *amount, bool dollars_are_hex, FILE *script);

// Its size as a plain decimal, roughly: good for a warning, and never for an answer.
double amount_estimate(const Amount *amount);

#endif
