// The host's view of the key table, which the build generates from calc/keys.asm.
#ifndef CALC_KEYS_H
#define CALC_KEYS_H

#include <stddef.h>
#include <stdint.h>

typedef enum {
    KIND_DIGIT,
    KIND_ENTRY, // . ee neg
    KIND_CLEAR, // back ce ac
    KIND_OPERATOR,
    KIND_OTHER, // ( ) = %
    KIND_FUNCTION,
    KIND_VALUE,
    KIND_MEMORY,
    KIND_MODE,
    KIND_KEYPAD, // the shifts and the cursor: they pick other keys, so scripts have no use for them
} KeyKind;

typedef struct {
    const char *name;
    const char *shortcuts[2]; // a character, or a word such as "Enter"; the second may be NULL
    const char *label;        // empty without a button
    const char *group;        // a heading for help; a group's keys follow each other
    const char *help;         // at most 29 characters
    KeyKind kind;
    uint8_t code;   // PETSCII
    uint8_t digits; // it must be followed by a digit below this (sto, fix); 0 if by none
    int button;     // an index for keypad_button(), or -1
    int shifts;     // SHIFT_ bits under which the button shows it
} Key;

enum { SHIFT_SECOND = 1, SHIFT_HYP = 2 };

extern const Key keys[];
extern const size_t key_count;

// Both want the table's own spelling, and return NULL for any other.
const Key *key_named(const char *name);
const Key *key_with_shortcut(const char *shortcut);

// The cells of a button's label. Grid lines run through the cells around them.
typedef struct {
    int row, column, width;
} Button;

enum { KEYPAD_BUTTONS = 64 };

Button keypad_button(int button);

// The button whose label covers a cell, or -1.
int keypad_button_at(int row, int column);

#endif
