// Keys and functions of the formulas that the C64 records. The host keeps a function as text, and
// the C64's store holds the steps of those that are in use.
#ifndef CALC_DRIVER_FORMULAS_H
#define CALC_DRIVER_FORMULAS_H

#include "calc/driver/calculator.h"

enum { FUNCTION_PLACES = PROGRAM_FUNCTION_PLACES, STORE_SIZE = PROGRAM_STORE_SIZE };

// Types ahead a reference to a parameter or a method's variable. `distance` counts outward from the
// innermost, which is 0, as is a function's first parameter.
PressResult calculator_use_local(Calculator *calculator, int distance, const Name *name);

// After a method's formula and its `;`, writes the variable's name in the expression.
PressResult calculator_name_local(Calculator *calculator, const Name *name);

// Types `name(` ahead, for the function at this place. The C64 does not check the count of
// operands.
PressResult calculator_call_function(Calculator *calculator, int place, const Name *name);

// To load a function, copy the calculator, begin the function on the copy, and type its body there.
// Loading leaves the copy unusable, and fails if the steps do not fit or the store has changed
// since.
void calculator_begin_function(Calculator *copy);
bool calculator_load_function(Calculator *calculator, int place, Calculator *copy);

bool calculator_has_function(const Calculator *calculator, int place);
void calculator_unload_functions(Calculator *calculator);

// The bytes that the functions leave for a formula.
size_t calculator_store_room(const Calculator *calculator);

// The place of the function in which the last run reached `inf`, or -1. The prelude's functions
// reject their operands that way.
int calculator_refusing_function(const Calculator *calculator);

#endif
