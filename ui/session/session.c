#include "ui/session/session.h"

#include <string.h>

#include "ui/session/remember.h"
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
        step_refuse(session, key->name, why);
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
        step_refuse(session, "recall", why);
        step_cancel(session, why);
        return false;
    }
    note_results_of(session, KEY_ANS);
    return step_keep(session, effect_of(session, KEY_ANS), why);
}

bool session_clear_tape(Session *session, Problem *why) {
    if (session->draft.text[0] != '\0') {
        step_begin(session); // or undoing would make the whole tape the draft's own
        step_end_draft(session);
        step_pass(session, why);
    }
    step_begin(session);
    if (session->sync.tape.count == 0) {
        step_cancel(session, why);
        return problem_set(why, "The tape is empty");
    }
    session->open_lines = session->sync.tape;
    return step_keep(session, STEP_OTHER, why);
}

bool session_undo(Session *session, Problem *why) {
    return step_reverse(session, &session->undo, &session->redo, why) ||
           problem_set(why, "Nothing to undo");
}

bool session_redo(Session *session, Problem *why) {
    return step_reverse(session, &session->redo, &session->undo, why) ||
           problem_set(why, "Nothing to redo");
}

// Other ROMs may fail at anything, and what is no step then just does not happen.
static void undo_if_failed(Session *session) {
    if (session->calculator.has_failed) {
        session->calculator = session->before;
    }
}

const Key *session_point(Session *session, Pointer pointer) {
    session->before = session->calculator;
    const Key *key = desktop_point(&session->calculator, pointer);
    undo_if_failed(session);
    return key;
}

void session_turn_page(Session *session, const Key *key) {
    session->before = session->calculator;
    calculator_press(&session->calculator, key);
    undo_if_failed(session);
    session_refresh(session);
}

void session_release(Session *session) {
    session->before = session->calculator;
    calculator_release(&session->calculator);
    undo_if_failed(session);
}

void session_refresh(Session *session) {
    state_sync_begin_turn(&session->sync, &session->calculator);
    state_sync_end_turn(&session->sync, &session->calculator);
}
