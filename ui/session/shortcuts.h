// Finds the keys' shortcuts in typed text. A formula comes first: only what the script language has
// no use for can be a shortcut, and only if it does not look like a word.
#ifndef UI_SESSION_SHORTCUTS_H
#define UI_SESSION_SHORTCUTS_H

#include "calc/driver/calculator.h"
#include "calc/script/reader.h"

// Where the first shortcut may be, given how the text reads as a draft. The text's end if nowhere.
const char *shortcuts_find(const Reading *draft, const VariableNames *variables);

// The shortcuts with which `rest` starts, or nothing. `line` is all that was typed, and the stage
// is the calculation's at that point.
Text shortcuts_take(Text line, Text rest, Stage stage, const VariableNames *variables);

const Key *shortcut_key(char character);

#endif
