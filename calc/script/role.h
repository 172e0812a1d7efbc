// Tells keys from formulas: whether a function acts on what precedes or what follows it, and
// whether + and - are operators or signs.
#ifndef CALC_SCRIPT_ROLE_H
#define CALC_SCRIPT_ROLE_H

#include "calc/script/reader_state.h"

// Sets the role of the present token. Returns false at a mistake in the tokens after it.
bool role_assign(ReaderState *reader);

#endif
