// Refuses what the calculator would accept, but answer otherwise than the writer expects.
#ifndef CALC_SCRIPT_GUARDS_H
#define CALC_SCRIPT_GUARDS_H

#include "calc/script/reader_state.h"

// Judges the present token in its role.
bool guards_allow(const ReaderState *reader);

#endif
