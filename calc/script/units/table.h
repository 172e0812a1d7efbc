// The rows of units.txt and prefixes.txt, and finding a unit by its name.
#ifndef CALC_SCRIPT_UNITS_TABLE_H
#define CALC_SCRIPT_UNITS_TABLE_H

#include <string.h>

#include "calc/script/names.h"

// Lists are separated by blanks. The text files explain the columns.
typedef struct {
    const char *kind, *symbols, *names, *definition, *prefixes, *zero, *remark;
} Unit;

typedef struct {
    const char *kind, *symbols, *names, *factor, *classes;
} Prefix;

extern const Unit units[];
extern const Prefix prefixes[];
extern const size_t unit_count, prefix_count;

static inline bool unit_is_base(const Unit *unit) {
    return strcmp(unit->definition, "base") == 0;
}

static inline bool unit_is_refused(const Unit *unit) {
    return strcmp(unit->definition, "none") == 0;
}

// Takes the first word off a list. It is empty at the list's end.
Text list_take(const char **list);

// Its first symbol, or else its first name.
Text unit_label(const Unit *unit);

typedef struct {
    const Unit *unit;     // NULL if there is none
    const Prefix *prefix; // may be NULL
    Text source;
} NamedUnit;

// The unit that the text starts with. The longest spelling wins, and then one without a prefix: ft
// is a foot, and no femtotonne.
NamedUnit unit_at(Text text);

// The symbol that differs from the word only in case, or an empty name.
Name unit_in_other_case(Text word);

// Calls the visitor with the units' names, and the prefixed ones whose prefix `start` begins with.
void units_visit(const char *start, NameVisitor *visitor, void *context);

#endif
