// Tells cells that are labels from those that are malformed numbers.
#ifndef UI_INPUT_LABELS_H
#define UI_INPUT_LABELS_H

#include "calc/script/text.h"

// What a spreadsheet shows in place of a value: #####, #N/A, Err:502.
bool cell_is_error(Text cell);

// Whether it is a number, or would be one if its marks were clear.
bool cell_is_number(Text cell);

// Words or a date, with no amount in them. So 12o5, 100 kg and n/a are not.
bool cell_is_heading(Text cell);

bool cell_says_total(Text cell);

#endif
