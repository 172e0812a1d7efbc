// What to tell the writer of a name that has no meaning.
#ifndef CALC_SCRIPT_ADVICE_H
#define CALC_SCRIPT_ADVICE_H

#include "calc/script/token.h"

// Always returns false, like diagnostic_set().
bool refuse_unknown_name(const Lexer *lexer, Text word, Diagnostic *mistake);

#endif
