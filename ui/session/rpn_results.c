#include "ui/session/rpn_results.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/data_list.h"
#include "calc/driver/rpn.h"

static bool takes_datum(const Key *key) {
    return key == KEY_DATA || key == KEY_UNDATA || key == KEY_DATA_CALL || key == KEY_UNDATA_CALL;
}

static int height_of(const Calculator *calculator) {
    RpnStack stack;
    rpn_read(calculator, &stack);
    return stack.count;
}

static Complex newest_datum(const Calculator *calculator) {
    DataList list;
    data_list_read(calculator, &list);
    return (Complex){.real = list.items[list.count > 0 ? list.count - 1 : 0].x};
}

void rpn_results_add_line(Results *results, Calculator *calculator, Text line, const Key *last) {
    const bool is_datum = takes_datum(last);
    if (calculator_has_error(calculator) || (!is_datum && height_of(calculator) == 0)) {
        return;
    }
    while (line.end > line.start && strchr(" =", line.end[-1]) != NULL) {
        line.end--;
    }
    TapeLine added = {.value = is_datum ? newest_datum(calculator) : calculator_value(calculator)};
    if (!is_datum) {
        added.result = calculator_marked_display(calculator);
    }
    snprintf(added.calculation.text, sizeof added.calculation.text, "%.*s%s",
             (int)text_length(line), line.start, is_datum || text_holds(line, '=') ? "" : " =");
    tape_add(&results->added, &added);
}

static int operands_taken(const Key *key, int height_before, int height_after) {
    if (key == KEY_PERCENT) {
        return 2;
    }
    const bool works_out = key->kind == KIND_OPERATOR || key->kind == KIND_FUNCTION ||
                           key->takes_two_off_stack || takes_datum(key);
    return works_out ? height_before - height_after + !takes_datum(key) : 0;
}

// Each operand in turn is on the display.
static Problem key_in_words(Calculator *before, const Key *key, int count) {
    Problem words;
    problem_set(&words, "%s%s", key->name, key->kind == KIND_CALL ? ")" : "");
    for (; count > 0; count--) {
        const Problem later = words;
        problem_set(&words, "%s %s", calculator_display(before).text, later.text);
        calculator_press(before, KEY_DROP);
    }
    return words;
}

static Problem formula_in_words(const Calculator *before) {
    const bool is_typing = calculator_stage(before) == STAGE_TYPING;
    Problem words;
    problem_set(&words, "%s%s)", calculator_expression(before).text,
                is_typing ? calculator_display(before).text : "");
    return words;
}

void rpn_results_add_key(Results *results, Calculator *before, Calculator *after, const Key *key) {
    if (!calculator_is_at_stack(after) || calculator_stage(after) != STAGE_CLEAR) {
        return;
    }
    if (!calculator_is_at_stack(before)) {
        if (height_of(after) > height_of(before)) {
            rpn_results_add_line(results, after, text_of(formula_in_words(before).text), key);
        }
        return;
    }
    calculator_trace(before, NULL, NULL);
    calculator_press(before, KEY_RPN); // which ends a number, and any error
    const int count = operands_taken(key, height_of(before), height_of(after));
    if (count > 0) {
        rpn_results_add_line(results, after, text_of(key_in_words(before, key, count).text), key);
    }
}
