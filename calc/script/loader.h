// Types steps on a calculator, and has it record the functions that they call.
#ifndef CALC_SCRIPT_LOADER_H
#define CALC_SCRIPT_LOADER_H

#include "calc/driver/calculator.h"
#include "calc/script/reader.h"

// Types the step's key ahead, if it has one.
PressResult step_type(Calculator *calculator, const Step *step);

// Puts all functions that the steps can reach in the C64's store, making room if need be. If that
// fails, it returns the step to blame, and otherwise NULL.
const Step *load_functions(Calculator *calculator, const Step *steps, size_t count, Problem *why);

// After a recorded formula has failed: if one of the prelude's functions refused its operands,
// gives the error that function's cause.
void explain_refusal(Calculator *calculator);

#endif
