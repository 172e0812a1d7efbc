#include "ui/session/data_edits.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/settings.h"

// The keys are pressed on a copy, so that the calculation under way stays as it is.
static void start_copy(const Trial *trial, Calculator *copy) {
    *copy = trial->calculator;
    Settings settings = settings_read(copy);
    settings.entry_order = ENTRY_ALGEBRAIC;
    settings.page = KEYPAD_SCIENTIFIC; // which has no read-out to work out
    settings_write(copy, &settings);
    calculator_type_ahead(copy, KEY_AC);
}

static void press_call(Calculator *copy, const Key *call, const Datum *datum) {
    if (calculator_has_error(copy)) {
        return;
    }
    calculator_type_ahead(copy, KEY_AC);
    calculator_type_ahead(copy, call);
    calculator_enter(copy, (Complex){.real = datum->x});
    if (datum->is_pair) {
        calculator_type_ahead(copy, KEY_NEXT);
        calculator_enter(copy, (Complex){.real = datum->y});
    }
    calculator_press(copy, KEY_CLOSE);
}

static void enter_anew(Calculator *copy, const DataList *list, int index, const Datum *changed) {
    calculator_type_ahead(copy, KEY_CDATA);
    for (int i = 0; i < list->count; i++) {
        if (i != index || changed != NULL) {
            press_call(copy, KEY_DATA_CALL, i == index ? changed : &list->items[i]);
        }
    }
}

// Without a changed datum, it deletes.
static StepEffect replace(Trial *trial, const PickedDatum *picked, const Datum *changed,
                          Problem *why) {
    Settings settings = settings_read(&trial->calculator);
    const DataList *list = &settings.data.list;
    if (picked->index >= list->count ||
        memcmp(&list->items[picked->index], &picked->datum, sizeof(Datum)) != 0) {
        problem_set(why, "Another calculator has changed the data; pick the datum again");
        return STEP_DROPPED;
    }
    Calculator copy;
    start_copy(trial, &copy);
    if (list->count == data_count(&copy)) {
        enter_anew(&copy, list, picked->index, changed);
    } else {
        press_call(&copy, KEY_UNDATA_CALL, &picked->datum);
        if (changed != NULL) {
            press_call(&copy, KEY_DATA_CALL, changed);
        }
    }
    if (copy.has_failed || calculator_has_error(&copy)) {
        problem_set(why, "Nothing changed: %s",
                    copy.has_failed ? copy.failure.text : error_in_words(&copy).text);
        return STEP_DROPPED;
    }
    settings.data = settings_read(&copy).data;
    settings_write(&trial->calculator, &settings);
    return STEP_MAJOR;
}

static bool read_datum(const Trial *trial, const char *text, Datum *datum, Problem *why) {
    char script[sizeof "data()" + LINE_CAPACITY];
    snprintf(script, sizeof script, "data(%s)", text);
    Calculator copy;
    start_copy(trial, &copy);
    DataList list;
    data_list_write(&copy, &(DataList){0}); // the totals stay, for a line such as `mean`
    Diagnostic remark;
    const LineOutcome outcome = script_run(&copy, text_of(script), SCRIPT_CALCULATION, &remark);
    data_list_read(&copy, &list);
    *datum = list.items[0];
    if (outcome == LINE_ERROR) {
        *why = error_in_words(&copy);
        return false;
    }
    if (outcome != LINE_DONE) {
        return problem_set(why, "Refused: %s", copy.has_failed ? copy.failure.text : remark.cause);
    }
    return list.count == 1 || problem_set(why, "Refused: a datum is one value, or x; y");
}

StepEffect data_edit_change(Trial *trial, void *change, Problem *why) {
    const DatumChange *wanted = change;
    Datum changed;
    return read_datum(trial, wanted->line.text, &changed, why)
               ? replace(trial, &wanted->picked, &changed, why)
               : STEP_DROPPED;
}

StepEffect data_edit_delete(Trial *trial, void *picked, Problem *why) {
    return replace(trial, picked, NULL, why);
}
