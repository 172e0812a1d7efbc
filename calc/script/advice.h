// Error messages, with suggestions, for unknown names and units.
#ifndef CALC_SCRIPT_ADVICE_H
#define CALC_SCRIPT_ADVICE_H

#include "calc/script/parser.h"

// Always returns false, like diagnostic_set().
bool refuse_unknown_name(const Lexer *lexer, Text word, Diagnostic *mistake);

// For a text that should start with a unit.
void refuse_unknown_unit(Parser *parser, Text text);

#endif
