#include "calc/script/prelude/forms.h"

#include <stdio.h>
#include <string.h>

static size_t operands_of(const PreludeRow *row) {
    return prelude_head(row, NULL).count;
}

size_t most_operands_of(const PreludeRow *first) {
    const PreludeRow *last = first;
    while (prelude_next_form(last) != NULL) {
        last++;
    }
    return operands_of(last);
}

int form_for(int function, size_t count) {
    for (const PreludeRow *row = prelude_row(function); row != NULL; row = prelude_next_form(row)) {
        if (operands_of(row) == count) {
            return prelude_number(row);
        }
    }
    return function;
}

void judge_form(Parser *parser, const Token *name, size_t count) {
    if (operands_of(prelude_row(form_for(name->place, count))) == count) {
        return;
    }
    char counts[sizeof "1, 2, 3, 4, 5 or 6"] = "";
    const PreludeRow *first = prelude_row(name->place);
    const PreludeRow *last = first;
    for (const PreludeRow *row = first; row != NULL; row = prelude_next_form(row)) {
        const char *before = row == first ? "" : prelude_next_form(row) != NULL ? ", " : " or ";
        snprintf(counts + strlen(counts), sizeof counts - strlen(counts), "%s%zu", before,
                 operands_of(row));
        last = row;
    }
    const Head head = prelude_head(last, NULL);
    refuse(parser, name->source, "'%s' takes %s operand%s, as in %s", SHOWN(name->source), counts,
           head.count == 1 ? "" : "s", head_text(&head).text);
}

// A constant is expanded in line, so it needs no call and no room in the store.
bool press_prelude_constant(Parser *parser) {
    const Text source = parser->token.source;
    const PreludeRow *row = prelude_lookup(parser->variables, name_of(source).text);
    if (row == NULL || prelude_is_function(row) || prelude_aliased(row) != NULL) {
        return false;
    }
    Reading body;
    script_read_function(&prelude_names, prelude_number(row), &body);
    press(parser, KEY_OPEN);
    for (Step *step = body.steps; step < body.steps + body.count; step++) {
        step->source = source;
        add_step(parser, *step);
    }
    add_step(parser, (Step){STEP_PRESS, .key = KEY_CLOSE, .source = source, .keeps_wording = true});
    reading_free(&body);
    return true;
}
