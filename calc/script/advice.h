// Error messages, with suggestions, for unknown names and units.
#ifndef CALC_SCRIPT_ADVICE_H
#define CALC_SCRIPT_ADVICE_H

#include "calc/script/parser.h"

// Always returns false, like diagnostic_set().
bool refuse_unknown_name(const Lexer *lexer, Text word, Diagnostic *mistake);

// If the line failed at an assignment or a definition that does not start it, makes that the cause.
void explain_late_naming(const VariableNames *variables, Reading *reading);

// For a text that should start with a unit.
void refuse_unknown_unit(Parser *parser, Text text);

#endif
