// What goes on the tape in RPN, where the C64 keeps no expression.
#ifndef UI_SESSION_RPN_RESULTS_H
#define UI_SESSION_RPN_RESULTS_H

#include "ui/session/results.h"

// A line goes there as it was typed, with the top of the stack. A last key that took a datum off
// the stack leaves no result.
void rpn_results_add_line(Results *results, Calculator *calculator, Text line, const Key *last);

// A key that calculated something goes there with its operands: 3 4 +. This overwrites `before`.
void rpn_results_add_key(Results *results, Calculator *before, Calculator *after, const Key *key);

#endif
