// Tells a keypad habit, such as 30s or 5>6>m, from a formula that only happens to hold a shortcut's
// character, such as pi*r^2 or 5c2.
#ifndef UI_SESSION_SLIPS_H
#define UI_SESSION_SLIPS_H

#include "calc/driver/calculator.h"
#include "calc/script/diagnostic.h"

// A shortcut that has been typed, and what surrounds it.
typedef struct {
    const Key *key;
    Text line;              // all that was typed
    Text after;             // from just after the shortcut's character
    Stage stage;            // before it
    bool is_in_calculation; // an operator or a parenthesis waits
    bool follows_name;      // of a value, as in pi r
    bool finishes;          // Enter follows the line
} Shortcut;

// Returns false if the shortcut is more likely a slip. Otherwise the remark may get a warning.
bool shortcut_is_meant(const Shortcut *shortcut, Diagnostic *remark);

#endif
