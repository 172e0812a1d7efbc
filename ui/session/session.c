#include "ui/session/session.h"

#include <stdio.h>
#include <string.h>

#include "ui/session/line_kind.h"
#include "ui/session/step.h"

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
    undo_clear(&session->redo);
}

bool session_is_in_step(const Session *session) {
    return session->draft.text[0] == '\0' ||
           (session->report.outcome != LINE_MISTAKE && !session->report.has_loose_ends);
}

// The calculator's own formula, unless it has lost its start.
static void remember_expression(Session *session) {
    ExpressionText expression = calculator_expression(&session->calculator);
    expression.text[strcspn(expression.text, "=")] = '\0';
    if (strncmp(expression.text, "..", 2) != 0) {
        state_sync_remember(&session->sync, expression.text);
    }
}

static bool refuse(const Session *session, const char *what, Problem *why) {
    return calculator_has_error(&session->calculator) ? problem_set(why, "Esc clears the error")
                                                      : problem_set(why, "Refused: %s", what);
}

// A held Enter key must not fill the tape with one line.
static bool only_repeats(const Session *session) {
    return calculator_last_key(&session->before) == KEY_EQUALS &&
           strcmp(calculator_expression(&session->before).text,
                  calculator_expression(&session->calculator).text) == 0;
}

// Only now is it known which key the shifts or the cursor have made of the one pressed.
static void note_results_of(Session *session, const Key *key) {
    results_notice(&session->results, &session->before, &(Step){STEP_PRESS, .key = key});
    if (key != KEY_EQUALS || !only_repeats(session)) {
        results_notice(&session->results, &session->calculator, NULL);
    }
}

static StepEffect effect_of(const Session *session, const Key *key) {
    const bool adds = key != KEY_EQUALS && key->kind != KIND_CLEAR && !key_only_sets(key);
    const bool has_left_result = session->results.lines.count >
                                 (calculator_stage(&session->calculator) == STAGE_FUNCTION_RESULT);
    return adds && !has_left_result ? STEP_ADDS : STEP_OTHER;
}

bool session_press(Session *session, const Key *key, Problem *why) {
    step_begin(session);
    step_end_draft(session);
    step_observe(session, key->name);
    if (calculator_press(&session->calculator, key) != PRESS_ACCEPTED) {
        refuse(session, key->name, why);
        step_pass(session, why);
        return false;
    }
    const Key *meant = calculator_last_key(&session->calculator);
    key = meant != NULL ? meant : key;
    session->call_log.cause = key->name;
    if (key->kind == KIND_KEYPAD && key->button < 0) {
        return step_pass(session, why);
    }
    note_results_of(session, key);
    if (key == KEY_EQUALS) {
        remember_expression(session);
    }
    return step_keep(session, effect_of(session, key), why);
}

bool session_recall(Session *session, Number value, Problem *why) {
    step_begin(session);
    step_end_draft(session);
    step_observe(session, "recall");
    if (calculator_enter(&session->calculator, value) != PRESS_ACCEPTED) {
        refuse(session, "recall", why);
        step_cancel(session, why);
        return false;
    }
    note_results_of(session, KEY_ANS);
    return step_keep(session, effect_of(session, KEY_ANS), why);
}

static bool is_sound(LineOutcome outcome) {
    return outcome == LINE_DONE || outcome == LINE_ERROR;
}

// Ends the step that has been begun.
static bool play_line(Session *session, Text line, const ScriptContext *context, Problem *why) {
    step_end_draft(session);
    step_observe(session, context->mode == SCRIPT_OPERAND ? "paste" : "line");
    Reading reading;
    script_read(line, context, &reading);
    const StepObserver observer = step_observer(session);
    DraftReport *report = &session->report;
    report->outcome = script_play(&session->calculator, &reading, &observer, &report->remark);
    reading_free(&reading);
    if (is_sound(report->outcome)) {
        results_notice(&session->results, &session->calculator, NULL);
        return step_keep(session, context->mode == SCRIPT_OPERAND ? STEP_ADDS : STEP_OTHER, why);
    }
    const bool is_blank = report->outcome == LINE_BLANK;
    problem_set(why, "%s%s", context->mode == SCRIPT_OPERAND ? "Not pasted: " : "",
                is_blank ? "it holds no number" : report->remark.cause);
    session->mistake_column = report->remark.column;
    return step_cancel(session, why) && is_blank && context->mode != SCRIPT_OPERAND;
}

static bool is_under_way(const Calculator *calculator) {
    return calculator_stage(calculator) < STAGE_CLEAR && !calculator_has_error(calculator);
}

// A line goes on from the calculation where that wants an operand, or the line wants a left side.
static bool continues(const Calculator *calculator, LineKind kind) {
    const Stage stage = calculator_stage(calculator);
    if (kind == LINE_STANDS_ALONE || stage == STAGE_CLEAR || calculator_has_error(calculator) ||
        calculator_awaiting(calculator) != NULL) {
        return false;
    }
    return stage == STAGE_OPERAND_DUE || kind == LINE_NEEDS_LEFT_SIDE ||
           (kind == LINE_HAS_SIGN && is_under_way(calculator));
}

static void remember_unfinished(Session *session) {
    const Calculator *calculator = &session->calculator;
    if (session->draft.text[0] != '\0' && !session->report.has_shortcuts &&
        calculator_stage(&session->draft.base) >= STAGE_CLEAR &&
        line_kind(text_of(session->draft.text), &calculator->variables) >=
            LINE_STARTS_WITH_OPERAND) {
        state_sync_remember(&session->sync, session->draft.text);
    } else if (calculator_stage(calculator) == STAGE_TYPING) {
        char text[sizeof(ExpressionText) + sizeof(DisplayText)];
        snprintf(text, sizeof text, "%s%s", calculator_expression(calculator).text,
                 calculator_display(calculator).text);
        state_sync_remember(&session->sync, text);
    } else if (calculator_stage(calculator) != STAGE_RESULT) {
        remember_expression(session);
    }
}

bool session_run(Session *session, Text line, bool may_continue, Problem *why) {
    const Calculator *calculator = &session->calculator;
    step_begin(session);
    const LineKind kind = line_kind(line, &calculator->variables);
    ScriptContext context = script_context(calculator, SCRIPT_SEQUEL);
    if (kind == LINE_ONLY_SETS && calculator_has_error(calculator)) {
        session->mistake_column = 1;
        step_cancel(session, why);
        return problem_set(why, "clear the error first");
    }
    if (kind == LINE_ONLY_SETS) {
        context.standing = AFTER_OLD_RESULT; // `sto 3` is meant for whatever is on the display
    } else if (!may_continue || !continues(calculator, kind)) {
        context.mode = SCRIPT_CALCULATION;
        remember_unfinished(session);
    }
    return play_line(session, line, &context, why);
}

bool session_paste(Session *session, Text formula, Problem *why) {
    if (calculator_has_error(&session->calculator)) {
        return refuse(session, "paste", why);
    }
    step_begin(session);
    const ScriptContext context = script_context(&session->calculator, SCRIPT_OPERAND);
    return play_line(session, formula, &context, why);
}

// The inspector is to show the work of the last keystroke alone.
typedef struct {
    Session *session;
    const char *news; // where that starts in the text
} Typing;

static void notice_typing(void *context, const Step *step) {
    Typing *typing = context;
    Session *session = typing->session;
    results_notice(&session->results, &session->calculator, step);
    const bool is_new = text_length(step->source) == 0 || step->source.end > typing->news;
    if (step->key != NULL && is_new && session->call_log.cause == NULL) {
        step_observe(session, step->key->name);
    }
}

static void play_draft(Session *session, size_t old_length, bool finishes) {
    Typing typing = {session, session->draft.text + old_length};
    calculator_hide_cursor(&session->draft.base);
    session->report = draft_play(&session->draft, &session->calculator, finishes,
                                 &(StepObserver){notice_typing, &typing});
    results_notice(&session->results, &session->calculator, NULL);
}

// The text stays, to be mended. As in a script, its mistake leaves memory and modes as they were.
static bool refuse_draft(Session *session, Problem *why) {
    problem_set(why, "Refused: %s", session->report.remark.cause);
    if (step_cancel(session, why) && !session->report.has_shortcuts) {
        step_begin(session);
        draft_withdraw_settings(&session->draft, &session->calculator);
        step_pass(session, why);
    }
    return false;
}

bool session_type(Session *session, const char *text, bool finishes, Problem *why) {
    Draft *draft = &session->draft;
    if (draft->text[0] == '\0' && calculator_has_error(&session->calculator)) {
        return refuse(session, text, why);
    }
    size_t old_length = strlen(draft->text);
    step_begin(session);
    const bool must_start_anew =
        strlen(text) > DRAFT_CAPACITY || draft_is_overtaken(draft, &session->calculator);
    if (must_start_anew && session_is_in_step(session) &&
        strncmp(text, draft->text, old_length) == 0) {
        step_end_draft(session);
        draft->base = session->calculator;
        draft->outcome = settings_read(&session->calculator);
        text += old_length;
        old_length = 0;
    }
    if (strlen(text) > DRAFT_CAPACITY) {
        step_cancel(session, why);
        return problem_set(why, "The line is full");
    }
    snprintf(draft->text, sizeof draft->text, "%s", text);
    play_draft(session, old_length, finishes);
    if (!finishes) {
        return step_keep(session, STEP_ADDS, why);
    }
    if (!is_sound(session->report.outcome)) {
        return refuse_draft(session, why);
    }
    if (session->report.has_shortcuts || calculator_stage(&draft->base) < STAGE_CLEAR ||
        line_kind(text_of(text), &session->calculator.variables) < LINE_STARTS_WITH_OPERAND) {
        remember_expression(session);
    } else {
        state_sync_remember(&session->sync, text);
    }
    draft->text[0] = '\0';
    return step_keep(session, STEP_OTHER, why);
}

static void drop_last_character(char *text) {
    char *last = text + strlen(text) - 1;
    while ((*last & 0xC0) == 0x80) {
        last--;
    }
    *last = '\0';
}

bool session_erase(Session *session, Problem *why) {
    const bool has_text = session->draft.text[0] != '\0';
    const UndoStep *addition = undo_last_addition(&session->undo);
    if (!has_text && (addition == NULL || calculator_has_error(&session->calculator))) {
        return session_press(session, KEY_BACK, why);
    }
    step_begin(session);
    if (has_text) {
        drop_last_character(session->draft.text);
    } else {
        session->draft = addition->draft;
    }
    play_draft(session, DRAFT_CAPACITY, false);
    step_observe(session, KEY_BACK->name);
    return step_keep(session, STEP_ERASES, why);
}

bool session_undo(Session *session, Problem *why) {
    return step_reverse(session, &session->undo, &session->redo, why) ||
           problem_set(why, "Nothing to undo");
}

bool session_redo(Session *session, Problem *why) {
    return step_reverse(session, &session->redo, &session->undo, why) ||
           problem_set(why, "Nothing to redo");
}

void session_remember(Session *session, const char *line) {
    state_sync_begin_turn(&session->sync, &session->calculator);
    if (line != NULL) {
        state_sync_remember(&session->sync, line);
    } else {
        remember_unfinished(session);
    }
    state_sync_end_turn(&session->sync, &session->calculator);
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
