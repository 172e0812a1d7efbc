#include "ui/session/remember.h"

#include <stdio.h>
#include <string.h>

#include "ui/session/line_kind.h"

// The calculator's own formula, unless it has lost its start.
void remember_expression(Session *session) {
    ExpressionText expression = calculator_expression(&session->calculator);
    expression.text[strcspn(expression.text, "=")] = '\0';
    if (strncmp(expression.text, "..", 2) != 0) {
        state_sync_remember(&session->sync, expression.text);
    }
}

static bool draft_stands_alone(const Session *session) {
    const Draft *draft = &session->draft;
    return draft->text[0] != '\0' && !session->report.has_shortcuts &&
           calculator_stage(&draft->base) >= STAGE_CLEAR &&
           line_kind(text_of(draft->text), &session->calculator.variables) >=
               LINE_STARTS_WITH_OPERAND;
}

void remember_draft(Session *session) {
    char text[sizeof session->draft.text];
    const size_t length = (size_t)(stpcpy(text, session->draft.text) - text);
    if (!draft_stands_alone(session)) {
        remember_expression(session);
        return;
    }
    if (text[length - 1] == '=') {
        text[length - 1] = '\0';
    }
    state_sync_remember(&session->sync, text);
}

void remember_unfinished(Session *session) {
    const Calculator *calculator = &session->calculator;
    const Stage stage = calculator_stage(calculator);
    if (draft_stands_alone(session)) {
        remember_draft(session);
    } else if (stage == STAGE_TYPING) {
        char text[sizeof(ExpressionText) + sizeof(DisplayText)];
        snprintf(text, sizeof text, "%s%s", calculator_expression(calculator).text,
                 calculator_display(calculator).text);
        state_sync_remember(&session->sync, text);
    } else if (stage != STAGE_RESULT && !calculator_has_error(calculator)) {
        remember_expression(session);
    }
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
