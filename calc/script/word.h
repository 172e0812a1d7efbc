// The tokens that start with a letter: where a name ends, and what it stands for.
#ifndef CALC_SCRIPT_WORD_H
#define CALC_SCRIPT_WORD_H

#include "calc/script/token.h"

bool word_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake);

// Whether the word has a meaning already, and so cannot name a variable.
bool word_is_reserved(Text word);

bool word_refuse_keypad_key(Text line, const char *place, const char *name, Diagnostic *mistake);

#endif
