// Splits a line into numbers, keys and checks.
#ifndef CALC_SCRIPT_TOKEN_H
#define CALC_SCRIPT_TOKEN_H

#include "calc/driver/keys.h"
#include "calc/script/numeral.h"

typedef enum {
    TOKEN_END, // also at a comment
    TOKEN_NUMBER,
    TOKEN_KEY,
    TOKEN_SUPERSCRIPT, // ² and ³ have a key; any other, such as ⁻¹, is a power
    TOKEN_CHECK,
} TokenKind;

typedef struct {
    TokenKind kind;
    bool follows_blank;
    Text source;
    Text expected; // what a check's brackets hold
    const Key *key;
    const Key *digit; // the 3 of `sto 3`, if it is there
    Numeral numeral;
} Token;

// Takes the next token off `rest`, a part of the line.
bool token_take(Text line, Text *rest, Token *token, Diagnostic *mistake);

// The digit or minus that a raised character stands for, or 0.
char superscript_lowered(int32_t character);

#endif
