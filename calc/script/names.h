// What scripts call the keys: the key table's names, and aliases.
#ifndef CALC_SCRIPT_NAMES_H
#define CALC_SCRIPT_NAMES_H

#include <stdbool.h>
#include <string.h>

#include "calc/driver/keys.h"

enum { LONGEST_NAME = 23 };

// The name is in lower case. NULL if it is unknown.
const Key *name_lookup(const char *name);

// The known name that an unknown one is most likely a slip for, or NULL if none is close.
const char *name_nearest(const char *name);

// For a key named by one character.
const Key *key_for(char character);

static inline bool key_is(const Key *key, char character) {
    return key != NULL && key->name[0] == character && key->name[1] == '\0';
}

static inline bool key_is_named(const Key *key, const char *name) {
    return key != NULL && strcmp(key->name, name) == 0;
}

// Whether `digit` may follow a key such as sto or fix.
static inline bool key_takes_digit(const Key *taker, const Key *digit) {
    return digit != NULL && digit->kind == KIND_DIGIT && digit->name[0] - '0' < taker->digits;
}

#endif
