#include "ui/session/results.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/causes.h"

void results_start(Results *results, const Tape *tape) {
    results->tape = tape;
    results->removed.count = results->added.count = 0;
    results->last_key = results->key_before = NULL;
    results->wording = (Text){0};
}

static const TapeLine *newest(const Results *results) {
    const Tape *tape = results->added.count > 0 ? &results->added : results->tape;
    return tape->count > 0 ? &tape->lines[tape->count - 1] : NULL;
}

static TapeLine line_on_display(Calculator *calculator) {
    calculator_draw(calculator);
    TapeLine line = {.calculation = calculator_expression(calculator),
                     .result = calculator_marked_display(calculator),
                     .value = calculator_value(calculator)};
    char *text = line.calculation.text;
    const size_t length = strlen(text);
    if (length > 0 && text[length - 1] != '=') {
        text[length < sizeof line.calculation.text - 1 ? length : length - 1] = '=';
    }
    return line;
}

static int length_before_equals(const char *calculation) {
    const size_t length = strlen(calculation);
    return (int)(length - (length > 0 && calculation[length - 1] == '='));
}

// Returns its calculation, which is empty if the display's result is not the tape's newest.
static ExpressionText take_off_display(Results *results, Calculator *calculator) {
    const TapeLine line = line_on_display(calculator);
    if (newest(results) == NULL || !tape_lines_match(newest(results), &line)) {
        return (ExpressionText){""};
    }
    if (results->added.count > 0) {
        results->added.count--;
    } else {
        tape_add(&results->removed, &line);
    }
    return line.calculation;
}

// The = that ends a line such as `2+3= ms` only gives the last result again.
static void add_result(Results *results, Calculator *calculator) {
    TapeLine line = line_on_display(calculator);
    const size_t length = text_length(results->wording);
    if (length > 0 && length + sizeof "=" <= sizeof line.calculation.text) {
        snprintf(line.calculation.text, sizeof line.calculation.text, "%.*s=", (int)length,
                 results->wording.start);
    }
    results->wording = (Text){0};
    const TapeLine *last = newest(results);
    const bool restates = results->key_before != NULL && key_only_sets(results->key_before) &&
                          last != NULL && complex_is_same(last->value, line.value) &&
                          strcmp(last->result.text, line.result.text) == 0;
    if (!restates) {
        tape_add(&results->added, &line);
    }
}

static void add_datum(Results *results, Calculator *calculator) {
    TapeLine line = line_on_display(calculator);
    const DisplayText display = line.result;
    const char *datum = results->datum.text[0] != '\0' ? results->datum.text : display.text;
    snprintf(line.calculation.text, sizeof line.calculation.text, "%.*s %s",
             length_before_equals(datum), datum, results->last_key->name);
    tape_add(&results->added, &line);
}

static bool takes_datum(const Key *key) {
    return key == KEY_DATA || key == KEY_UNDATA;
}

static bool goes_on_from_display(const Key *key) {
    return key == KEY_NEG || key->kind == KIND_OPERATOR || key->kind == KIND_OTHER ||
           key->kind == KIND_FUNCTION || key->kind == KIND_CALL;
}

void results_notice(Results *results, Calculator *calculator, const Key *next) {
    const Key *last = results->last_key;
    const Stage stage = calculator_stage(calculator);
    // Something still waits after the = of an equation, and the display then has no value.
    if (last != NULL && !calculator_has_error(calculator) && !calculator_is_waiting(calculator)) {
        if (last == KEY_EQUALS ||
            (next == NULL && stage == STAGE_FUNCTION_RESULT && goes_on_from_display(last))) {
            add_result(results, calculator);
        } else if (takes_datum(last)) {
            add_datum(results, calculator);
        }
    }
    if (next != NULL && takes_datum(next)) {
        const bool is_on_tape = stage > STAGE_CLEAR && (last == NULL || last == KEY_EQUALS);
        results->datum = is_on_tape ? take_off_display(results, calculator) : (ExpressionText){""};
    } else if (next != NULL && last == NULL && stage == STAGE_FUNCTION_RESULT &&
               goes_on_from_display(next)) {
        take_off_display(results, calculator);
    }
    results->key_before = last != NULL ? calculator_last_key(calculator) : NULL;
    results->last_key = next;
}

void results_name(Results *results, const Name *name) {
    if (results->added.count > 0) {
        ExpressionText *calculation = &results->added.lines[results->added.count - 1].calculation;
        const ExpressionText formula = *calculation;
        snprintf(calculation->text, sizeof calculation->text, "%s = %.*s", name->text,
                 length_before_equals(formula.text), formula.text);
    }
}

void results_add_definition(Results *results, Text definition, const char *head) {
    TapeLine line = {0};
    snprintf(line.calculation.text, sizeof line.calculation.text, "%.*s",
             (int)text_length(definition), definition.start);
    snprintf(line.result.text, sizeof line.result.text, "%s", head);
    tape_add(&results->added, &line);
}

bool results_is_definition(const TapeLine *line) {
    return strchr(line->result.text, '(') != NULL;
}
