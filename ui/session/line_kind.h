// Tells from a script line's tokens how it stands to a calculation under way.
#ifndef UI_SESSION_LINE_KIND_H
#define UI_SESSION_LINE_KIND_H

#include "calc/script/names.h"

// The last three mean the same wherever they are run.
typedef enum {
    LINE_NEEDS_LEFT_SIDE, // *2, or a function key alone
    LINE_HAS_SIGN,        // -2, which may be either
    LINE_STARTS_WITH_OPERAND,
    LINE_STANDS_ALONE, // it assigns, or holds several calculations
    LINE_ONLY_SETS,    // memory and mode keys, and no others
} LineKind;

LineKind line_kind(Text line, const VariableNames *variables);

#endif
