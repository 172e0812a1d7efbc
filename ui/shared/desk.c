#include "ui/shared/desk.h"

#include <stdlib.h>
#include <string.h>

#include "calc/script/runner.h"
#include "ui/shared/changes.h"
#include "ui/shared/lines.h"

bool desk_open(Desk *desk, const RomSet *roms, uint32_t seed, const char *folder, Problem *why) {
    if (!calculator_start(&desk->calculator, roms, why)) {
        return false;
    }
    calculator_seed(&desk->calculator, seed);
    if (!archive_open(&desk->archive, folder, &desk->calculator)) {
        *why = desk->calculator.failure;
        return false;
    }
    activity_start(&desk->activity, &desk->calculator.machine, NULL);
    return true;
}

void desk_close(Desk *desk) {
    undo_clear(&desk->undo);
}

static void observe(Desk *desk, const char *cause) {
    activity_start(&desk->activity, &desk->calculator.machine, cause);
    calculator_trace(&desk->calculator, activity_note_call, &desk->activity);
}

static void begin_step(Desk *desk, const char *cause) {
    archive_begin_turn(&desk->archive, &desk->calculator);
    desk->before = desk->calculator;
    desk->new_lines.count = 0;
    observe(desk, cause);
}

typedef enum {
    STEP_KEPT,
    STEP_SLIGHT, // it changed only the keypad's light or cursor, which is not worth an undo
    STEP_CANCELLED,
} StepEnd;

// Returns false if the machine failed, which cancels any step.
static bool end_step(Desk *desk, StepEnd end, Problem *why) {
    Calculator *calculator = &desk->calculator;
    calculator_trace(calculator, NULL, NULL);
    desk->activity.cycles = calculator_cycles(calculator) - calculator_cycles(&desk->before);

    bool has_worked = !calculator->has_failed ||
                      problem_set(why, "Nothing changed: %s", calculator->failure.text);
    if (has_worked && end == STEP_KEPT) {
        has_worked = undo_push(&desk->undo, &desk->before, calculator, &desk->new_lines) ||
                     problem_set(why, "Nothing changed: out of memory.");
    }
    if (!has_worked || end == STEP_CANCELLED) {
        *calculator = desk->before;
        desk->new_lines.count = 0;
    }
    for (int i = 0; i < desk->new_lines.count; i++) {
        archive_add_line(&desk->archive, &desk->new_lines.lines[i]);
    }
    archive_end_turn(&desk->archive, calculator);
    return has_worked;
}

static bool ended_with_equals(const Calculator *calculator) {
    return calculator_last_key(calculator) == key_named("=");
}

static void note_result(Desk *desk) {
    const Calculator *calculator = &desk->calculator;
    if (!calculator_has_error(calculator)) {
        TapeLine line = {calculator_trail(calculator), calculator_display(calculator),
                         calculator_value(calculator), .is_saved = false};
        tape_add(&desk->new_lines, &line);
    }
}

// A held Enter key must not fill the tape with one line.
static bool only_repeats(const Desk *desk) {
    return ended_with_equals(&desk->before) &&
           strcmp(calculator_trail(&desk->before).text, calculator_trail(&desk->calculator).text) ==
               0;
}

static bool refuse(const Desk *desk, const char *what, Problem *why) {
    return calculator_has_error(&desk->calculator) ? problem_set(why, "Esc clears the error")
                                                   : problem_set(why, "Refused: %s", what);
}

bool desk_press(Desk *desk, const Key *key, Problem *why) {
    begin_step(desk, key->name);
    if (calculator_press(&desk->calculator, key) != PRESS_ACCEPTED) {
        refuse(desk, key->name, why);
        end_step(desk, STEP_SLIGHT, why);
        return false;
    }
    if (ended_with_equals(&desk->calculator) && !only_repeats(desk)) {
        note_result(desk);
    }
    const Key *meant = calculator_last_key(&desk->calculator);
    desk->activity.cause = meant ? meant->name : key->name;
    bool moved_cursor = meant && meant->kind == KIND_KEYPAD && meant->button < 0;
    return end_step(desk, moved_cursor ? STEP_SLIGHT : STEP_KEPT, why);
}

bool desk_recall(Desk *desk, Float value, Problem *why) {
    begin_step(desk, "recall");
    bool is_accepted =
        calculator_enter(&desk->calculator, value) == PRESS_ACCEPTED || refuse(desk, "recall", why);
    return end_step(desk, is_accepted ? STEP_KEPT : STEP_CANCELLED, why) && is_accepted;
}

static bool is_sound(LineOutcome outcome) {
    return outcome == LINE_DONE || outcome == LINE_ERROR;
}

// The `=` that ends a line such as `2+3= ms` only gives the last result again.
static bool restates(const Desk *desk, const Key *previous) {
    const Tape *lines = &desk->new_lines;
    Float value = calculator_value(&desk->calculator);
    return lines->count > 0 && previous && key_only_sets(previous) &&
           memcmp(&lines->lines[lines->count - 1].value, &value, sizeof value) == 0;
}

static bool press_for_the_tape(void *context, const Step *step) {
    Desk *desk = context;
    Calculator *calculator = &desk->calculator;
    const Key *previous = calculator_last_key(calculator);
    if (step->key && calculator_type_ahead(calculator, step->key) == PRESS_ACCEPTED &&
        ended_with_equals(calculator) && !restates(desk, previous) && calculator_draw(calculator)) {
        note_result(desk);
    }
    return !calculator->has_failed && !calculator_has_error(calculator);
}

bool desk_run(Desk *desk, Text line, Problem *why, size_t *column) {
    // `sto 3` or `rad` alone is meant for what is on the display, so no `ac` goes before it.
    ScriptMode mode = line_only_sets(line) ? SCRIPT_EXACT : SCRIPT_CALCULATION;
    Remark remark = {.column = 1};
    if (mode == SCRIPT_EXACT && calculator_has_error(&desk->calculator)) {
        *column = 0;
        return problem_set(why, "clear the error first");
    }
    begin_step(desk, "line");
    LineOutcome outcome = script_run(&desk->calculator, line, mode, &remark);
    if (is_sound(outcome)) {
        // That was the rehearsal. Now the line runs key by key, so that the tape gets each result.
        desk->calculator = desk->before;
        observe(desk, "line");
        script_read(line, mode, press_for_the_tape, desk, &remark);
        calculator_draw(&desk->calculator);
    }
    *column = remark.column - 1;
    problem_set(why, "%s", remark.cause);
    return end_step(desk, is_sound(outcome) ? STEP_KEPT : STEP_CANCELLED, why) &&
           (is_sound(outcome) || outcome == LINE_BLANK);
}

bool desk_paste(Desk *desk, Text formula, Problem *why) {
    Remark remark = {0};
    if (calculator_has_error(&desk->calculator)) {
        return refuse(desk, "paste", why);
    }
    if (!line_is_operand(formula, &remark)) {
        return problem_set(why, "Not pasted: %s", remark.cause);
    }
    begin_step(desk, "paste");
    bool is_entered = is_sound(script_run(&desk->calculator, formula, SCRIPT_OPERAND, &remark)) ||
                      problem_set(why, "Not pasted: %s", remark.cause);
    return end_step(desk, is_entered ? STEP_KEPT : STEP_CANCELLED, why) && is_entered;
}

bool desk_undo(Desk *desk, Problem *why) {
    UndoStep *step = undo_pop(&desk->undo);
    if (!step) {
        return problem_set(why, "Nothing to undo");
    }
    begin_step(desk, "undo");

    // What has changed since the step is another calculator's doing, and stays.
    Settings now = settings_read(&desk->calculator);
    Settings settings = settings_read(&step->before);
    desk->calculator = step->before;
    if (carry_all_changes(&settings, &step->after, &now)) {
        settings_write(&desk->calculator, &settings);
    }
    calculator_release(&desk->calculator);
    for (int i = 0; i < step->line_count; i++) {
        archive_remove_line(&desk->archive, &step->lines[i]);
    }
    free(step);

    bool has_worked = end_step(desk, STEP_SLIGHT, why);
    activity_start(&desk->activity, &desk->calculator.machine, NULL);
    return has_worked;
}

void desk_release(Desk *desk) {
    desk->before = desk->calculator;
    if (!calculator_release(&desk->calculator)) {
        desk->calculator = desk->before;
    }
}

void desk_refresh(Desk *desk) {
    archive_begin_turn(&desk->archive, &desk->calculator);
    archive_end_turn(&desk->archive, &desk->calculator);
}
