// Looks ahead through a call's parentheses, to find what separates its arguments.
#ifndef CALC_SCRIPT_SURVEY_H
#define CALC_SCRIPT_SURVEY_H

#include "calc/script/parser.h"

// The separators that stand directly in a parenthesis.
typedef struct {
    Text inside;         // from after the ( to the line's end
    const char *operand; // where the current argument starts
    bool has_semicolon, has_spaced_comma;
    size_t bare_commas;
    Text first_comma;
    Text between_digits; // the last bare comma that has digits on both sides, with them
    Text padded;         // what follows a bare comma, if that is digits such as 000
    // Commas without a blank that could be part of a number: $1,200, 1,200.50 and 1,200.
    Text in_money, before_decimals, before_thousands;
} Survey;

// The current token is the name before the parenthesis.
Survey survey_operands(const Parser *parser);

#endif
