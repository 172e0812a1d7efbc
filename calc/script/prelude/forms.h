// The grammar's rules for the prelude: which form of a function a call means, and constants.
#ifndef CALC_SCRIPT_PRELUDE_FORMS_H
#define CALC_SCRIPT_PRELUDE_FORMS_H

#include "calc/script/parser.h"
#include "calc/script/prelude/prelude.h"

size_t most_operands_of(const PreludeRow *first);

// The number of the function's form that takes this many operands, or else its own.
int form_for(int function, size_t count);

// Refuses the line if the function that the token calls has no such form.
void judge_form(Parser *parser, const Token *name, size_t count);

// If the current name is a constant, presses its definition.
bool press_prelude_constant(Parser *parser);

#endif
