#include "calc/driver/variables.h"

#include <stdbool.h>
#include <strings.h>

// Tests for an empty name first, for speed: the reader looks up every word, and most places are
// free.
static bool is_called(const Name *own, const char *name) {
    return (own->text[0] == '\0') == (name[0] == '\0') && strcasecmp(own->text, name) == 0;
}

static int find(const VariableNames *variables, const char *name) {
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        if (is_called(&variables->names[place], name)) {
            return place;
        }
    }
    return NO_VARIABLE;
}

int variable_lookup(const VariableNames *variables, const char *name) {
    return name[0] != '\0' ? find(variables, name) : NO_VARIABLE;
}

int variable_place_for(const VariableNames *variables, const char *name) {
    const int place = find(variables, name);
    return place != NO_VARIABLE ? place : find(variables, "");
}

static int find_function(const VariableNames *variables, const char *name) {
    for (int place = 0; place < FUNCTION_COUNT; place++) {
        if (is_called(&variables->functions[place].name, name)) {
            return place;
        }
    }
    return NO_FUNCTION;
}

int function_lookup(const VariableNames *variables, const char *name) {
    return name[0] != '\0' ? find_function(variables, name) : NO_FUNCTION;
}

int function_place_for(const VariableNames *variables, const char *name) {
    const int place = find_function(variables, name);
    return place != NO_FUNCTION ? place : find_function(variables, "");
}
