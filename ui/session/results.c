#include "ui/session/results.h"

#include <stdio.h>
#include <string.h>

void results_start(Results *results) {
    results->lines.count = 0;
    results->last_key = results->key_before = NULL;
}

static TapeLine *newest(Results *results) {
    return results->lines.count > 0 ? &results->lines.lines[results->lines.count - 1] : NULL;
}

static bool has_value_of_newest(Results *results, const TapeLine *line) {
    const TapeLine *last = newest(results);
    return last != NULL && number_is_same(last->value, line->value);
}

static void note(Results *results, Calculator *calculator, bool may_restate) {
    if (calculator_has_error(calculator) || !calculator_draw(calculator)) {
        return;
    }
    TapeLine line = {calculator_expression(calculator), calculator_display(calculator),
                     calculator_value(calculator), .is_saved = false};
    char *text = line.calculation.text;
    const size_t length = strlen(text);
    if (length > 0 && text[length - 1] != '=') {
        text[length < sizeof line.calculation.text - 1 ? length : length - 1] = '=';
    }
    if (!may_restate || !has_value_of_newest(results, &line)) {
        tape_add(&results->lines, &line);
    }
}

static void name_newest(Results *results, Text name) {
    TapeLine *line = newest(results);
    if (line != NULL) {
        ExpressionText named;
        const int length = snprintf(named.text, sizeof named.text, "%s=%s",
                                    name_as_written(name).text, line->calculation.text);
        line->calculation = (size_t)length < sizeof named.text ? named : line->calculation;
    }
}

static bool goes_on_from_display(const Key *key) {
    return key == KEY_NEG || key->kind == KIND_OPERATOR || key->kind == KIND_OTHER ||
           key->kind == KIND_FUNCTION || key->kind == KIND_CALL || key->kind == KIND_KEYPAD;
}

void results_notice(Results *results, Calculator *calculator, const Step *next) {
    if (next != NULL && next->key == NULL) {
        return;
    }
    if (results->last_key == KEY_EQUALS) {
        // The = that ends a line such as `2+3= ms` only gives the last result again.
        note(results, calculator,
             results->key_before != NULL && key_only_sets(results->key_before));
    } else if (calculator_stage(calculator) == STAGE_FUNCTION_RESULT &&
               (next == NULL || !goes_on_from_display(next->key))) {
        note(results, calculator, calculator_awaiting(calculator) != NULL);
    }
    if (next != NULL && next->kind == STEP_ASSIGN) {
        name_newest(results, next->source);
    }
    results->key_before = calculator_last_key(calculator);
    results->last_key = next != NULL ? next->key : NULL;
}
