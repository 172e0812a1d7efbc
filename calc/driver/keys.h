// The host's view of the key table, which the build generates from calc/program/keys.asm.
#ifndef CALC_DRIVER_KEYS_H
#define CALC_DRIVER_KEYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "calc/program/program.h"

typedef struct {
    const char *name;         // a call's ends in its parenthesis: "max("
    const char *aliases;      // separated by blanks
    const char *late_aliases; // more aliases, which a variable may shadow
    const char *shortcuts[2]; // a character, a word such as "Enter", or ""; the second may be NULL
    const char *label;        // empty without a button
    const char *group;        // a heading for help; a group's keys follow each other
    const char *help;         // at most 29 characters
    const char *inverse;      // the name that a raised -1 turns a function's into, or ""
    KeyKind kind;
    int button;     // an index for keypad_button(), or -1
    int pages;      // a bit for each KeypadPage that has the button
    int shifts;     // SHIFT_ bits under which the button shows it
    uint8_t code;   // PETSCII
    uint8_t digits; // it must be followed by a digit below this (sto, fix); 0 if by none
    uint8_t level;  // how tightly an operator binds
    uint8_t least_operands, most_operands; // of a call
    bool takes_two_off_stack;              // a call that does so in RPN

    // calc/program/utility/key_table.asm explains these.
    bool is_odd, is_suffix, is_paired, is_counting, is_setting, is_angle_unit, is_bitwise;
    bool gives_way, is_quoting, is_angular, equates, has_curves, shows, outranks;
} Key;

enum { LEVEL_PRODUCT = PROGRAM_LEVEL_PRODUCT, LEVEL_EXPONENT = PROGRAM_LEVEL_EXPONENT };
enum { ANY_OPERANDS = PROGRAM_ANY_OPERANDS };
enum { SHIFT_SECOND = PROGRAM_SHIFT_SECOND, SHIFT_HYP = PROGRAM_SHIFT_HYP };

// A key's place is its number, and a digit's number is its value. After the first `key_count` come
// keys that only the host presses. KEY_EQUALS and its kind point in here.
extern const Key keys[];
extern const size_t key_count;

// Both take the exact spelling in the table, and return NULL for any other.
const Key *key_named(const char *name);
const Key *key_with_shortcut(const char *shortcut);

// The key that types a digit from 0 to 15.
static inline const Key *key_for_digit(int value) {
    return value < 10 ? &keys[value] : KEY_HEX_A + (value - 10);
}

// Whether it is a memory or mode key.
static inline bool key_only_sets(const Key *key) {
    return key->kind == KIND_MODE || key->kind == KIND_MEMORY;
}

// Whether it shows a page of the keypad. Those keys follow each other, in the pages' order.
static inline bool key_turns_page(const Key *key) {
    return key >= KEY_FIRST_PAGE && key < KEY_FIRST_PAGE + KEYPAD_PAGE_COUNT;
}

// Where a button's label starts. Its first and last cells are the button's edges.
typedef struct {
    int row, column;
} Button;

enum { KEYPAD_BUTTONS = PROGRAM_BUTTON_COUNT, BUTTON_WIDTH = PROGRAM_BUTTON_WIDTH };

Button keypad_button(int button);

#endif
