#include "calc/script/prelude/prelude.h"

#include <string.h>

#include "calc/script/names.h"
#include "calc/script/scan.h"

const PreludeRow prelude[] = {
#include "calc/script/prelude.txt.rows"
};

const size_t prelude_count = sizeof prelude / sizeof *prelude;

const VariableNames prelude_names;

static size_t length_of_name(const PreludeRow *row) {
    return strcspn(row->definition, "( ");
}

static bool is_named(const PreludeRow *row, const char *name, size_t length) {
    return strncmp(row->definition, name, length) == 0 && length_of_name(row) == length;
}

const PreludeRow *prelude_lookup(const VariableNames *names, const char *name) {
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        if (row->definition[0] == name[0] && is_named(row, name, strlen(name))) {
            return row->help[0] != '\0' || names == &prelude_names ? row : NULL;
        }
    }
    return NULL;
}

const PreludeRow *prelude_next_form(const PreludeRow *row) {
    const PreludeRow *next = row + 1;
    return next < prelude + prelude_count && is_named(next, row->definition, length_of_name(row))
               ? next
               : NULL;
}

Head prelude_head(const PreludeRow *row, Text *body) {
    Text rest = text_of(row->definition);
    Head head;
    if (!head_take(&rest, &head)) {
        rest.start += strcspn(rest.start, "=") + 1;
    }
    if (body != NULL) {
        *body = rest;
    }
    return head;
}

bool prelude_is_function(const PreludeRow *row) {
    return row->definition[length_of_name(row)] == '(';
}

const char *prelude_aliased(const PreludeRow *row) {
    Text body;
    prelude_head(row, &body);
    const Text word = scan_name(&body);
    return !prelude_is_function(row) && body.start == body.end ? word.start : NULL;
}

Name prelude_label(const PreludeRow *row) {
    Name label = {{0}};
    if (row->help[0] != '\0') {
        memcpy(label.text, row->definition, length_of_name(row) + prelude_is_function(row));
    }
    return label;
}

Head head_of_function(const VariableNames *variables, int function) {
    const PreludeRow *row = prelude_row(function);
    return row != NULL ? prelude_head(row, NULL)
                       : head_of_definition(&variables->functions[function]);
}
