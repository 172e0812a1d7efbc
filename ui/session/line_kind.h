// Tells what kind of script line the user has typed or pasted, without running it.
#ifndef UI_SESSION_LINE_KIND_H
#define UI_SESSION_LINE_KIND_H

#include "calc/driver/keys.h"
#include "calc/script/diagnostic.h"

// A memory or mode key.
bool key_only_sets(const Key *key);

// Whether it has mode and memory keys, and no others.
bool line_only_sets(Text line);

// Whether it is a number or a formula, and so touches nothing outside its own parentheses.
bool line_is_operand(Text line, Diagnostic *mistake);

#endif
