#include "calc/driver/variables.h"

#include <strings.h>

static int find(const VariableNames *variables, const char *name) {
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        if (strcasecmp(variables->names[place].text, name) == 0) {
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
        if (strcasecmp(variables->functions[place].name.text, name) == 0) {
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
