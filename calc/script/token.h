// Splits a line into numbers, names, symbols and checks.
#ifndef CALC_SCRIPT_TOKEN_H
#define CALC_SCRIPT_TOKEN_H

#include "calc/script/names.h"
#include "calc/script/numeral.h"

typedef enum {
    TOKEN_END, // also at a comment
    TOKEN_BAD,
    TOKEN_NUMBER,
    TOKEN_KEY,      // or a call, or a name for both
    TOKEN_VARIABLE, // or a local, a constant of the prelude, or a name that a method may take for
                    // its variable
    TOKEN_SUPERSCRIPT, // ² and ³ have a key; any other, such as ⁻¹, is a power
    TOKEN_CHECK,
    TOKEN_COMMA,
    TOKEN_BAR,
    TOKEN_TO,
    TOKEN_FORGET,
    TOKEN_COMPARISON, // any but =
    TOKEN_SCALE,      // million
} TokenKind;

typedef struct {
    TokenKind kind;
    bool follows_blank;
    Text source;
    Text expected; // what a check's brackets hold
    const Key *key, *call;
    const Key *comparison;
    const Key *digit;    // the 3 of `sto 3`, if it is there
    const Key *rounding; // of ⌊ ⌋ and ⌈ ⌉, which are otherwise parentheses
    Text base;           // the ₃ of log₃
    int place;           // the function's number, if the call is KEY_FUNCTION
    Numeral numeral;
} Token;

// What the meaning of a token depends on.
typedef struct {
    Text line;
    const VariableNames *variables;
    bool commas_part;     // commas separate arguments, so a number holds none
    const Locals *locals; // may be NULL
    bool digits_join;     // as on the keypad, so 2 3/4 is no mixed number
    bool reads_units;     // so that the ' of 6'2" is a foot
    bool is_on_stack;     // see Scope
} Lexer;

// Takes the next token off `rest`, a part of the line. Returns false if that is TOKEN_BAD.
bool token_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake);

static inline bool token_has_kind(const Token *token, KeyKind kind) {
    return token->kind == TOKEN_KEY && token->key != NULL && token->key->kind == kind;
}

// Whether it is a number or a value, or opens a parenthesis.
bool token_is_operand(const Token *token);

#endif
