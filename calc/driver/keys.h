// The host's view of the key table, which the build generates from calc/program/keys.asm.
#ifndef CALC_DRIVER_KEYS_H
#define CALC_DRIVER_KEYS_H

#include <stddef.h>
#include <stdint.h>

#include "calc/program/program.h"

typedef struct {
    const char *name;
    const char
        *shortcuts[2]; // a character, or a word such as "Enter", or ""; the second may be NULL
    const char *label; // empty without a button
    const char *group; // a heading for help; a group's keys follow each other
    const char *help;  // at most 29 characters
    KeyKind kind;
    uint8_t code;   // PETSCII
    uint8_t digits; // it must be followed by a digit below this (sto, fix); 0 if by none
    int button;     // an index for keypad_button(), or -1
    int shifts;     // SHIFT_ bits under which the button shows it
} Key;

enum { SHIFT_SECOND = PROGRAM_SHIFT_SECOND, SHIFT_HYP = PROGRAM_SHIFT_HYP };

extern const Key keys[];
extern const size_t key_count;

// Both want the table's own spelling, and return NULL for any other.
const Key *key_named(const char *name);
const Key *key_with_shortcut(const char *shortcut);

// The cells of a button's label. Grid lines run through the cells around them.
typedef struct {
    int row, column, width;
} Button;

enum { KEYPAD_BUTTONS = PROGRAM_BUTTON_COUNT };

Button keypad_button(int button);

// The button whose label covers a cell, or -1.
int keypad_button_at(int row, int column);

#endif
