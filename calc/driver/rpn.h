// Reverse Polish entry: the mode, and the stack that the C64 keeps in it.
#ifndef CALC_DRIVER_RPN_H
#define CALC_DRIVER_RPN_H

#include "calc/driver/calculator.h"

enum { STACK_CAPACITY = PROGRAM_STACK_CAPACITY };

typedef enum { ENTRY_ALGEBRAIC, ENTRY_RPN } EntryOrder;

// The bottom comes first, and all zeros follow the top. Outside the mode it is all zeros.
typedef struct {
    int count;
    Complex last_x;
    Complex values[STACK_CAPACITY];
} RpnStack;

bool calculator_is_rpn(const Calculator *calculator);

// Whether keys act on the stack, as they do in that mode while no formula is open.
bool calculator_is_at_stack(const Calculator *calculator);

void rpn_read(const Calculator *calculator, RpnStack *stack);

// If this changes anything, it also drops the calculation under way. Only RPN needs a stack.
void rpn_write(Calculator *calculator, EntryOrder order, const RpnStack *stack);

// Says how the next key takes its operands: a user's function this many off the stack, or with
// TAKING_FORMULAS a call from inside its parenthesis.
enum { TAKING_FORMULAS = PROGRAM_OPENS };
void rpn_set_taking(Calculator *calculator, uint8_t taking);

#endif
