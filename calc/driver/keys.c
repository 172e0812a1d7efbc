#include "calc/driver/keys.h"

#include <string.h>

#include "calc/program/program.h"

const Key keys[] = {PROGRAM_KEYS};
const size_t key_count = PROGRAM_LISTED_KEYS;

static const Button buttons[KEYPAD_BUTTONS] = {PROGRAM_BUTTONS};

static bool is_same(const char *text, const char *other) {
    return text && text[0] == other[0] && strcmp(text, other) == 0;
}

const Key *key_named(const char *name) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (is_same(key->name, name)) {
            return key;
        }
    }
    return NULL;
}

const Key *key_with_shortcut(const char *shortcut) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (is_same(key->shortcuts[0], shortcut) || is_same(key->shortcuts[1], shortcut)) {
            return key;
        }
    }
    return NULL;
}

Button keypad_button(int button) {
    return buttons[button];
}
