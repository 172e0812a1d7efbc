#include "ui/session/step.h"

#include <stdlib.h>

#include "ui/state/merge.h"

void step_begin(Session *session) {
    desktop_close_menu(&session->calculator);
    state_sync_begin_turn(&session->sync, &session->calculator);
    session->before = session->calculator;
    if (session->draft.text[0] == '\0') {
        draft_start_from(&session->draft, &session->calculator);
    }
    session->draft_before = session->draft;
    session->report_before = session->report;
    results_start(&session->results);
    call_log_start(&session->call_log, &session->calculator.machine, NULL);
}

void step_observe(Session *session, const char *cause) {
    call_log_start(&session->call_log, &session->calculator.machine, cause);
    calculator_trace(&session->calculator, call_log_note_call, &session->call_log);
    session->first_cycle = calculator_cycles(&session->calculator);
}

static bool shows_function_result(const Session *session) {
    return calculator_stage(&session->calculator) == STAGE_FUNCTION_RESULT &&
           !calculator_has_error(&session->calculator);
}

void step_end_draft(Session *session) {
    const Tape *open = &session->open_lines;
    for (int i = 0; i < open->count - shows_function_result(session); i++) {
        tape_add(&session->results.lines, &open->lines[i]);
    }
    session->draft.text[0] = '\0';
    session->report = (DraftReport){.outcome = LINE_DONE};
}

static void notice_results(void *context, const Step *step) {
    Session *session = context;
    results_notice(&session->results, &session->calculator, step);
}

StepObserver step_observer(Session *session) {
    return (StepObserver){notice_results, session};
}

static bool stop_observing(Session *session, Problem *why) {
    Calculator *calculator = &session->calculator;
    calculator_trace(calculator, NULL, NULL);
    if (session->call_log.cause != NULL) {
        session->call_log.cycles = calculator_cycles(calculator) - session->first_cycle;
    }
    return !calculator->has_failed ||
           problem_set(why, "Nothing changed: %s", calculator->failure.text);
}

bool step_cancel(Session *session, Problem *why) {
    const bool has_worked = stop_observing(session, why);
    session->calculator = session->before;
    session->draft = session->draft_before;
    session->report = session->report_before;
    state_sync_end_turn(&session->sync, &session->calculator);
    return has_worked;
}

bool step_pass(Session *session, Problem *why) {
    if (!stop_observing(session, why)) {
        return step_cancel(session, why);
    }
    if (session->draft.text[0] == '\0' && session->open_lines.count > 0) {
        Tape *open = &session->open_lines;
        open->lines[0] = open->lines[open->count - 1];
        open->count = shows_function_result(session);
    }
    state_sync_end_turn(&session->sync, &session->calculator);
    return true;
}

// Puts the step's results on the tape in place of the open lines.
static bool record(Session *session, UndoStack *stack, StepEffect effect, Problem *why) {
    if (!stop_observing(session, why)) {
        return step_cancel(session, why);
    }
    const Tape *added = &session->results.lines;
    UndoStep *step = undo_push(stack, &session->open_lines, added);
    if (step == NULL) {
        step_cancel(session, why);
        return problem_set(why, "Nothing changed: out of memory.");
    }
    step->effect = effect;
    step->draft = session->draft_before;
    step->before = settings_read(&session->before);
    step->after = settings_read(&session->calculator);
    state_sync_replace_lines(&session->sync, &session->open_lines, added);
    tape_fill(&session->open_lines, added->lines, added->count);
    return step_pass(session, why);
}

bool step_keep(Session *session, StepEffect effect, Problem *why) {
    if (!session->keeps_redo) {
        undo_clear(&session->redo);
    }
    return record(session, &session->undo, effect, why);
}

bool step_refuse(const Session *session, const char *what, Problem *why) {
    return calculator_has_error(&session->calculator) ? problem_set(why, "Esc clears the error")
                                                      : problem_set(why, "Refused: %s", what);
}

bool step_reverse(Session *session, UndoStack *from, UndoStack *to, Problem *why) {
    UndoStep *step = undo_pop(from);
    if (step == NULL) {
        return false;
    }
    step_begin(session);

    // What has changed since the step is another calculator's doing, and stays.
    const Settings now = settings_read(&session->calculator);
    Settings settings = step->before;
    merge_all_changes(&settings, &step->after, &now);
    session->draft = step->draft;
    session->report = draft_play(&session->draft, &session->calculator, false, NULL);
    settings_write(&session->calculator, &settings);
    calculator_release(&session->calculator);

    tape_fill(&session->open_lines, &step->lines[step->removed_count], step->added_count);
    tape_fill(&session->results.lines, step->lines, step->removed_count);
    const StepEffect effect = step->effect;
    free(step);
    record(session, to, effect, why);
    return true;
}
