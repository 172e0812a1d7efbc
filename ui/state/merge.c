#include "ui/state/merge.h"

#include <string.h>

static bool merge_value(Complex *target, Complex before, Complex after) {
    bool has_changed = !complex_is_same(before, after);
    if (has_changed) {
        *target = after;
    }
    return has_changed;
}

// Merges by name, since calculators may keep one variable in different places. A variable that
// finds no free place is left out.
static bool merge_variables(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = false;
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        const char *name = before->variable_names.names[place].text;
        const int own = variable_lookup(&target->variable_names, name);
        if (name[0] != '\0' && variable_lookup(&after->variable_names, name) == NO_VARIABLE) {
            has_changed = true;
            if (own != NO_VARIABLE) {
                target->variable_names.names[own] = (Name){{0}};
                target->variables[own] = (Complex){0};
            }
        }
    }
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        const Name *name = &after->variable_names.names[place];
        const int old = variable_lookup(&before->variable_names, name->text);
        const bool is_same = old != NO_VARIABLE &&
                             complex_is_same(before->variables[old], after->variables[place]) &&
                             strcmp(before->variable_names.names[old].text, name->text) == 0;
        const int own = variable_place_for(&target->variable_names, name->text);
        if (name->text[0] != '\0' && !is_same && own != NO_VARIABLE) {
            target->variable_names.names[own] = *name;
            target->variables[own] = after->variables[place];
            has_changed = true;
        }
    }
    return has_changed;
}

// Merges by name, as for variables.
static bool merge_functions(VariableNames *target, const VariableNames *before,
                            const VariableNames *after) {
    bool has_changed = false;
    for (int place = 0; place < FUNCTION_COUNT; place++) {
        const char *name = before->functions[place].name.text;
        const int own = function_lookup(target, name);
        if (name[0] != '\0' && function_lookup(after, name) == NO_FUNCTION) {
            has_changed = true;
            if (own != NO_FUNCTION) {
                target->functions[own] = (Definition){0};
            }
        }
    }
    for (int place = 0; place < FUNCTION_COUNT; place++) {
        const Definition *function = &after->functions[place];
        const int old = function_lookup(before, function->name.text);
        const bool is_same =
            old != NO_FUNCTION && strcmp(before->functions[old].text, function->text) == 0;
        const int own = function_place_for(target, function->name.text);
        if (function->name.text[0] != '\0' && !is_same && own != NO_FUNCTION) {
            target->functions[own] = *function;
            has_changed = true;
        }
    }
    return has_changed;
}

bool merge_memory_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_value(&target->memory, before->memory, after->memory);
    has_changed |= merge_variables(target, before, after);
    has_changed |=
        merge_functions(&target->variable_names, &before->variable_names, &after->variable_names);
    if (memcmp(&before->data, &after->data, sizeof after->data) != 0) {
        target->data = after->data;
        has_changed = true;
    }
    for (int n = 0; n < REGISTER_COUNT; n++) {
        if (merge_value(&target->registers[n], before->registers[n], after->registers[n])) {
            has_changed = true;
        }
    }
    return has_changed;
}

bool merge_all_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_memory_changes(target, before, after);
    if (merge_value(&target->answer, before->answer, after->answer)) {
        has_changed = true;
    }
    if (memcmp(&before->stack, &after->stack, sizeof after->stack) != 0) {
        target->stack = after->stack;
        target->answer = after->answer; // which is its top
        has_changed = true;
    }
    for (const Mode *mode = modes; mode->name; mode++) {
        if (mode_of(before, mode) != mode_of(after, mode)) {
            mode_set(target, mode, mode_of(after, mode));
            has_changed = true;
        }
    }
    if (before->format != after->format || before->decimals != after->decimals) {
        target->format = after->format;
        target->decimals = after->decimals;
        has_changed = true;
    }
    return has_changed;
}
