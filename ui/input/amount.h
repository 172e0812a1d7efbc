// One cell's number, as spreadsheets format them: -1,234.50, (1.234,50 €), $-5, 12%.
#ifndef UI_INPUT_AMOUNT_H
#define UI_INPUT_AMOUNT_H

#include <stdio.h>

#include "calc/script/numeral.h"

typedef struct {
    Numeral numeral;
    bool is_negative, is_percentage;
    bool is_debit; // money in parentheses
} Amount;

// Returns false if the cell is no number. The mistake may then have a cause.
bool amount_read(Text cell, Marks marks, Amount *amount, Diagnostic *mistake);

// Writes it as a script would have it, whatever the marks.
void amount_write(const Amount *amount, bool dollars_are_hex, FILE *script);

#endif
