// Tells what kind of script line the user has typed or pasted, without running it.
#ifndef UI_SHARED_LINES_H
#define UI_SHARED_LINES_H

#include "calc/keys.h"
#include "calc/script/remark.h"

// A memory or mode key.
bool key_only_sets(const Key *key);

// Whether it has mode and memory keys, and no others.
bool line_only_sets(Text line);

// Whether it is a number or a formula, and so touches nothing outside its own parentheses.
bool line_is_operand(Text line, Remark *mistake);

#endif
