#include "ui/session/session.h"

#include <stdlib.h>
#include <string.h>

#include "calc/script/runner.h"
#include "ui/session/line_kind.h"
#include "ui/state/merge.h"

bool session_open(Session *session, const RomSet *roms, uint32_t seed, const char *folder,
                  Problem *why) {
    if (!calculator_start(&session->calculator, roms, why)) {
        return false;
    }
    calculator_seed(&session->calculator, seed);
    if (!state_sync_open(&session->sync, folder, &session->calculator)) {
        *why = session->calculator.failure;
        return false;
    }
    call_log_start(&session->call_log, &session->calculator.machine, NULL);
    return true;
}

void session_close(Session *session) {
    undo_clear(&session->undo);
}

static void observe(Session *session, const char *cause) {
    call_log_start(&session->call_log, &session->calculator.machine, cause);
    calculator_trace(&session->calculator, call_log_note_call, &session->call_log);
}

static void begin_step(Session *session, const char *cause) {
    state_sync_begin_turn(&session->sync, &session->calculator);
    session->before = session->calculator;
    session->new_lines.count = 0;
    observe(session, cause);
}

typedef enum {
    STEP_KEPT,
    STEP_SLIGHT, // it changed only the keypad's light or cursor, which is not worth an undo
    STEP_CANCELLED,
} StepEnd;

// Returns false if the machine failed, which cancels any step.
static bool end_step(Session *session, StepEnd end, Problem *why) {
    Calculator *calculator = &session->calculator;
    calculator_trace(calculator, NULL, NULL);
    session->call_log.cycles = calculator_cycles(calculator) - calculator_cycles(&session->before);

    bool has_worked = !calculator->has_failed ||
                      problem_set(why, "Nothing changed: %s", calculator->failure.text);
    if (has_worked && end == STEP_KEPT) {
        has_worked = undo_push(&session->undo, &session->before, calculator, &session->new_lines) ||
                     problem_set(why, "Nothing changed: out of memory.");
    }
    if (!has_worked || end == STEP_CANCELLED) {
        *calculator = session->before;
        session->new_lines.count = 0;
    }
    for (int i = 0; i < session->new_lines.count; i++) {
        state_sync_add_line(&session->sync, &session->new_lines.lines[i]);
    }
    state_sync_end_turn(&session->sync, calculator);
    return has_worked;
}

static bool ended_with_equals(const Calculator *calculator) {
    return calculator_last_key(calculator) == key_named("=");
}

static void note_result(Session *session) {
    const Calculator *calculator = &session->calculator;
    if (!calculator_has_error(calculator)) {
        TapeLine line = {calculator_expression(calculator), calculator_display(calculator),
                         calculator_value(calculator), .is_saved = false};
        tape_add(&session->new_lines, &line);
    }
}

// A held Enter key must not fill the tape with one line.
static bool only_repeats(const Session *session) {
    return ended_with_equals(&session->before) &&
           strcmp(calculator_expression(&session->before).text,
                  calculator_expression(&session->calculator).text) == 0;
}

static bool refuse(const Session *session, const char *what, Problem *why) {
    return calculator_has_error(&session->calculator) ? problem_set(why, "Esc clears the error")
                                                      : problem_set(why, "Refused: %s", what);
}

bool session_press(Session *session, const Key *key, Problem *why) {
    begin_step(session, key->name);
    if (calculator_press(&session->calculator, key) != PRESS_ACCEPTED) {
        refuse(session, key->name, why);
        end_step(session, STEP_SLIGHT, why);
        return false;
    }
    if (ended_with_equals(&session->calculator) && !only_repeats(session)) {
        note_result(session);
    }
    const Key *meant = calculator_last_key(&session->calculator);
    session->call_log.cause = meant ? meant->name : key->name;
    bool moved_cursor = meant && meant->kind == KIND_KEYPAD && meant->button < 0;
    return end_step(session, moved_cursor ? STEP_SLIGHT : STEP_KEPT, why);
}

bool session_recall(Session *session, Number value, Problem *why) {
    begin_step(session, "recall");
    bool is_accepted = calculator_enter(&session->calculator, value) == PRESS_ACCEPTED ||
                       refuse(session, "recall", why);
    return end_step(session, is_accepted ? STEP_KEPT : STEP_CANCELLED, why) && is_accepted;
}

static bool is_sound(LineOutcome outcome) {
    return outcome == LINE_DONE || outcome == LINE_ERROR;
}

// The `=` that ends a line such as `2+3= ms` only gives the last result again.
static bool restates(const Session *session, const Key *previous) {
    const Tape *lines = &session->new_lines;
    Number value = calculator_value(&session->calculator);
    return lines->count > 0 && previous && key_only_sets(previous) &&
           number_is_same(lines->lines[lines->count - 1].value, value);
}

static bool press_for_the_tape(void *context, const Step *step) {
    Session *session = context;
    Calculator *calculator = &session->calculator;
    const Key *previous = calculator_last_key(calculator);
    if (step->key && calculator_type_ahead(calculator, step->key) == PRESS_ACCEPTED &&
        ended_with_equals(calculator) && !restates(session, previous) &&
        calculator_draw(calculator)) {
        note_result(session);
    }
    return !calculator->has_failed && !calculator_has_error(calculator);
}

bool session_run(Session *session, Text line, Problem *why, size_t *column) {
    // `sto 3` or `rad` alone is meant for what is on the display, so no `ac` goes before it.
    ScriptMode mode = line_only_sets(line) ? SCRIPT_EXACT : SCRIPT_CALCULATION;
    Diagnostic diagnostic = {.column = 1};
    if (mode == SCRIPT_EXACT && calculator_has_error(&session->calculator)) {
        *column = 0;
        return problem_set(why, "clear the error first");
    }
    begin_step(session, "line");
    LineOutcome outcome = script_run(&session->calculator, line, mode, &diagnostic);
    if (is_sound(outcome)) {
        // That was the rehearsal. Now the line runs key by key, so that the tape gets each result.
        session->calculator = session->before;
        observe(session, "line");
        script_read(line, mode, press_for_the_tape, session, &diagnostic);
        calculator_draw(&session->calculator);
    }
    *column = diagnostic.column - 1;
    problem_set(why, "%s", diagnostic.cause);
    return end_step(session, is_sound(outcome) ? STEP_KEPT : STEP_CANCELLED, why) &&
           (is_sound(outcome) || outcome == LINE_BLANK);
}

bool session_paste(Session *session, Text formula, Problem *why) {
    Diagnostic diagnostic = {0};
    if (calculator_has_error(&session->calculator)) {
        return refuse(session, "paste", why);
    }
    if (!line_is_operand(formula, &diagnostic)) {
        return problem_set(why, "Not pasted: %s", diagnostic.cause);
    }
    begin_step(session, "paste");
    bool is_entered =
        is_sound(script_run(&session->calculator, formula, SCRIPT_OPERAND, &diagnostic)) ||
        problem_set(why, "Not pasted: %s", diagnostic.cause);
    return end_step(session, is_entered ? STEP_KEPT : STEP_CANCELLED, why) && is_entered;
}

bool session_undo(Session *session, Problem *why) {
    UndoStep *step = undo_pop(&session->undo);
    if (!step) {
        return problem_set(why, "Nothing to undo");
    }
    begin_step(session, "undo");

    // What has changed since the step is another calculator's doing, and stays.
    Settings now = settings_read(&session->calculator);
    Settings settings = settings_read(&step->before);
    session->calculator = step->before;
    if (merge_all_changes(&settings, &step->after, &now)) {
        settings_write(&session->calculator, &settings);
    }
    calculator_release(&session->calculator);
    for (int i = 0; i < step->line_count; i++) {
        state_sync_remove_line(&session->sync, &step->lines[i]);
    }
    free(step);

    bool has_worked = end_step(session, STEP_SLIGHT, why);
    call_log_start(&session->call_log, &session->calculator.machine, NULL);
    return has_worked;
}

void session_release(Session *session) {
    session->before = session->calculator;
    if (!calculator_release(&session->calculator)) {
        session->calculator = session->before;
    }
}

void session_refresh(Session *session) {
    state_sync_begin_turn(&session->sync, &session->calculator);
    state_sync_end_turn(&session->sync, &session->calculator);
}
