// A session's steps that run a whole line: the prompt's, or a pasted one.
#include "ui/session/line_kind.h"
#include "ui/session/remember.h"
#include "ui/session/step.h"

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
    if (line_has_run(report->outcome)) {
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
        return step_refuse(session, "paste", why);
    }
    step_begin(session);
    const ScriptContext context = script_context(&session->calculator, SCRIPT_OPERAND);
    return play_line(session, formula, &context, why);
}

bool session_paste_data(Session *session, Text line, const StepObserver *observer, Problem *why) {
    Calculator *calculator = &session->calculator;
    step_begin(session);
    remember_unfinished(session);
    step_end_draft(session);
    results_notice(&session->results, calculator, &(Step){STEP_PRESS, .key = KEY_AC});

    const ScriptContext context = script_context(calculator, SCRIPT_CALCULATION);
    Reading reading;
    script_read(line, &context, &reading);
    Diagnostic remark;
    const LineOutcome outcome = script_play(calculator, &reading, observer, &remark);
    reading_free(&reading);
    if (outcome != LINE_DONE) {
        problem_set(why, "%s",
                    outcome == LINE_ERROR ? calculator_display(calculator).text : remark.cause);
        step_cancel(session, why);
        return false;
    }
    session->results.last_key = KEY_EQUALS;
    results_notice(&session->results, calculator, NULL);
    return step_keep(session, STEP_OTHER, why);
}
