#include "ui/session/remember.h"

#include <stdio.h>
#include <string.h>

#include "ui/session/line_kind.h"

// The calculator's own formula, with the number that is still being typed.
void remember_expression(Session *session) {
    const Calculator *calculator = &session->calculator;
    FormulaText formula;
    if (calculator_formula(calculator, &formula)) {
        char text[sizeof formula + sizeof(DisplayText)];
        const DisplayText display = calculator_display(calculator);
        const bool is_typing =
            calculator_stage(calculator) == STAGE_TYPING && !calculator_has_error(calculator);
        snprintf(text, sizeof text, "%.*s%s", (int)strcspn(formula.text, "="), formula.text,
                 is_typing ? display.text : "");
        state_sync_remember(&session->sync, text);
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
