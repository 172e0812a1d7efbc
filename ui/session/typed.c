// A session's steps that change the text being typed.
#include <stdio.h>
#include <string.h>

#include "ui/session/remember.h"
#include "ui/session/step.h"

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
    calculator_put_cursor(&session->draft.base, -1);
    session->report = draft_play(&session->draft, &session->calculator, finishes,
                                 &(StepObserver){notice_typing, &typing});
    results_notice(&session->results, &session->calculator, NULL);
}

// The text stays, to be mended. As in a script, its mistake leaves memory and modes as they were.
static bool refuse_draft(Session *session, Problem *why) {
    problem_set(why, "Refused: %s", session->report.remark.cause);
    const bool has_shortcuts = session->report.has_shortcuts;
    if (step_cancel(session, why) && !has_shortcuts) {
        step_begin(session);
        draft_withdraw_settings(&session->draft, &session->calculator);
        step_pass(session, why);
    }
    return false;
}

bool session_type(Session *session, const char *text, bool finishes, Problem *why) {
    Draft *draft = &session->draft;
    if (draft->text[0] == '\0' && calculator_has_error(&session->calculator)) {
        return step_refuse(session, text, why);
    }
    size_t old_length = strlen(draft->text);
    step_begin(session);
    const bool must_start_anew =
        strlen(text) > DRAFT_CAPACITY || draft_is_overtaken(draft, &session->calculator);
    if (must_start_anew && session_is_in_step(session) &&
        strncmp(text, draft->text, old_length) == 0) {
        step_end_draft(session);
        draft_start_from(draft, &session->calculator);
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
    if (!line_has_run(session->report.outcome)) {
        return refuse_draft(session, why);
    }
    remember_draft(session);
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
