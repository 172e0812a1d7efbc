// What scripts call things: the key table's names and aliases, and variables.
#ifndef CALC_SCRIPT_NAMES_H
#define CALC_SCRIPT_NAMES_H

#include "calc/driver/keys.h"
#include "calc/driver/variables.h"
#include "calc/script/locals.h"
#include "calc/script/text.h"

// The word in lower case. One that is too long for a name is cut short, and then matches none.
Name name_of(Text word);

// The same, but with the capitals that it has in ASCII.
Name name_as_written(Text word);

// What a name or a symbol can stand for. `log` is both a key and a call, and `hypot` only a call.
typedef struct {
    const Key *key, *call;
    bool gives_way; // a user's variable or function may shadow it
} Meaning;

Meaning name_lookup(const char *name);

static inline bool meaning_exists(Meaning meaning) {
    return meaning.key != NULL || meaning.call != NULL;
}

// Writes the name as a product of variables and constants, such as "a*c", if it is one.
typedef struct {
    char text[2 * sizeof(Name)];
} Product;

bool name_spells_variables(const VariableNames *variables, const Locals *locals, const char *name,
                           Product *product);

// Whether it is the user's variable, or a local. The locals may be NULL.
bool name_is_variable(const VariableNames *variables, const Locals *locals, const char *name);

// Calls the visitor with every word that a script may use: variables, functions, keys, aliases and
// the prelude's names.
typedef void NameVisitor(void *context, const char *name);
void names_visit(const VariableNames *variables, NameVisitor *visitor, void *context);

#endif
