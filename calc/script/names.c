#include "calc/script/names.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *alias, *name;
} aliases[] = {
    {"x", "*"},       {"log10", "log"},   {"sqr", "sqrt"},    {"atn", "atan"},
    {"int", "floor"}, {"arcsin", "asin"}, {"arccos", "acos"}, {"arctan", "atan"},
};

enum { ALIAS_COUNT = sizeof aliases / sizeof *aliases };

const Key *name_lookup(const char *name) {
    for (size_t i = 0; i < ALIAS_COUNT; i++) {
        if (strcmp(name, aliases[i].alias) == 0) {
            return key_named(aliases[i].name);
        }
    }
    return key_named(name);
}

const Key *key_for(char character) {
    return key_named((const char[]){character, '\0'});
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// How many letters must be added, dropped, changed or swapped with a neighbour.
static size_t distance(const char *a, const char *b) {
    const size_t rows = strnlen(a, LONGEST_NAME);
    const size_t columns = strnlen(b, LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

typedef struct {
    const char *name;
    size_t distance;
} Candidate;

static void consider(Candidate *best, const char *unknown, const char *known) {
    const size_t edits = distance(unknown, known);
    const bool wins_tie =
        best->name != NULL && known[0] == unknown[0] && best->name[0] != unknown[0];
    if (isalpha((unsigned char)known[0]) && edits < best->distance + wins_tie) {
        *best = (Candidate){known, edits};
    }
}

const char *name_nearest(const char *name) {
    // With more than half its letters changed, it is another word.
    Candidate best = {NULL, strlen(name) / 2 + 1};
    for (size_t i = 0; i < key_count; i++) {
        if (keys[i].kind != KIND_KEYPAD) {
            consider(&best, name, keys[i].name);
        }
    }
    for (size_t i = 0; i < ALIAS_COUNT; i++) {
        consider(&best, name, aliases[i].alias);
    }
    return best.name;
}
