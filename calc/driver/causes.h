// Why a calculation failed, or is in doubt. The words are those on the C64's status bar.
#ifndef CALC_DRIVER_CAUSES_H
#define CALC_DRIVER_CAUSES_H

#include "calc/driver/calculator.h"

#define WARNING_MARK "≈"

// The cause of the error on show, such as "the divisor is 0", or NULL.
const char *calculator_cause(const Calculator *calculator);

typedef struct {
    char text[96]; // empty if there is none
} WarningText;

// The warning that the display's value has. It needs drawing first.
WarningText calculator_warning(const Calculator *calculator);

// calculator_display(), with WARNING_MARK before a value that has a warning.
DisplayText calculator_marked_display(const Calculator *calculator);

// Makes the current error a domain error, with a more exact message than the C64 has. The text is
// not copied, and is used until the error is cleared.
void calculator_explain_error(Calculator *calculator, const char *cause);

#endif
