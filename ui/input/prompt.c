#include "ui/input/prompt.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/script/scan.h"
#include "ui/input/typing.h"
#include "ui/session/line_kind.h"

static const char line_is_full[] = "The line is full";

static void prompt_open(App *app) {
    app->is_prompting = true;
    app->may_continue = session_is_in_step(&app->session);
    if (!app->may_continue) {
        editor_set(&app->editor, app->session.draft.text);
    }
}

// Whether the text being typed is a formula that ends in an operand.
static bool has_typed_operand(const Session *session) {
    const char *text = session->draft.text;
    const Calculator *calculator = &session->calculator;
    if (text[0] == '\0' || session->report.has_shortcuts || calculator_has_error(calculator)) {
        return false;
    }
    if (session->report.outcome == LINE_MISTAKE) {
        return is_digit(text[strlen(text) - 1]);
    }
    const Stage stage = calculator_stage(calculator);
    const Key *last = calculator_last_key(calculator);
    return stage != STAGE_OPERAND_DUE && stage != STAGE_CLEAR &&
           (last == NULL || !key_only_sets(last));
}

void prompt_take_colon(App *app) {
    const bool follows_operand = has_typed_operand(&app->session);
    if (follows_operand && !session_is_in_step(&app->session)) {
        typing_add(app, ':');
        return;
    }
    prompt_open(app);
    app->follows_operand = follows_operand;
}

bool prompt_edit_typing(App *app) {
    const Session *session = &app->session;
    if (session->draft.text[0] == '\0' || session->report.has_shortcuts) {
        return false;
    }
    const Stage stage = calculator_stage(&session->calculator);
    if (!session_is_in_step(session)) {
        prompt_open(app);
    } else if (stage == STAGE_CLEAR || stage == STAGE_RESULT || !prompt_open_last(app)) {
        return false;
    }
    return editor_key(&app->editor, STROKE_LEFT);
}

static bool browse(App *app, int step) {
    const bool has_moved = editor_browse(&app->editor, &app->session.sync.history, step);
    app->may_continue &= !has_moved;
    return has_moved;
}

bool prompt_open_last(App *app) {
    session_remember(&app->session, NULL);
    app->is_prompting = browse(app, 1);
    return app->is_prompting;
}

void prompt_close(App *app) {
    if (app->editor.line.length > 0) {
        session_remember(&app->session, editor_text(&app->editor).text);
    }
    editor_set(&app->editor, "");
    app->editor.age = 0;
    app->is_prompting = app->follows_operand = false;
}

// What people type at any colon prompt.
static bool obey(App *app, const char *text) {
    if (strcmp(text, "q") == 0 || strcmp(text, "quit") == 0) {
        app->is_finished = true;
        return true;
    }
    if (strcmp(text, "help") == 0 || strcmp(text, "vars") == 0) {
        app_show_page(app, PAGE_HELP);
        return true;
    }
    return false;
}

// 10:2 is a formula, although its colon has opened the prompt.
static bool is_rest_of_formula(const App *app, const char *text) {
    const LineKind kind = line_kind(text_of(text), &app->session.calculator.variables);
    return app->follows_operand && app->may_continue && text[0] != '\0' &&
           (kind == LINE_STARTS_WITH_OPERAND || kind == LINE_HAS_SIGN);
}

static void run_line(App *app) {
    const EditorLine *line = &app->editor.line;
    const EditorText typed = editor_text(&app->editor);
    Problem why;
    if (obey(app, typed.text)) {
        editor_set(&app->editor, "");
        prompt_close(app);
    } else if (is_rest_of_formula(app, typed.text)) {
        if (typing_insert(app, ":", text_of(typed.text), "")) {
            editor_set(&app->editor, "");
            prompt_close(app);
            typing_finish(app);
        }
    } else if (app_report(app,
                          session_run(&app->session, text_of(typed.text), app->may_continue, &why),
                          &why)) {
        app_tell_warning(app);
        prompt_close(app);
    } else {
        const size_t column = app->session.mistake_column - 1;
        app->mistake = column < (size_t)line->length ? (int)column : line->length;
        app->editor.cursor = app->mistake;
    }
}

void prompt_handle(App *app, Keystroke stroke) {
    if (stroke == STROKE_ENTER) {
        run_line(app);
    } else if (stroke == STROKE_ESCAPE ||
               (stroke == STROKE_BACKSPACE && app->editor.line.length == 0)) {
        prompt_close(app);
    } else if (stroke == STROKE_UP || stroke == CONTROL('P')) {
        browse(app, 1);
    } else if (stroke == STROKE_DOWN || stroke == CONTROL('N')) {
        browse(app, -1);
    } else if (!editor_key(&app->editor, stroke)) {
        app_complain(app, line_is_full);
    }
}

void prompt_insert(App *app, Text text) {
    EditorLine line = app->editor.line;
    int cursor = app->editor.cursor;
    for (int32_t character = 0; (character = text_take(&text)) != NO_CHARACTER;) {
        if (!editor_key(&app->editor, character == '\t' ? ' ' : (Keystroke)character)) {
            app->editor.line = line;
            app->editor.cursor = cursor;
            app_complain(app, line_is_full);
            return;
        }
    }
}

static void insert_number(App *app, Number value) {
    const NumberText number = number_as_operand(&app->session.calculator, value);
    char text[sizeof number.text + 2];
    snprintf(text, sizeof text, number.text[0] == '-' ? "(%s)" : "%s", number.text);
    prompt_insert(app, text_of(text));
}

void prompt_recall(App *app, int tape_line) {
    const Tape *tape = &app->session.sync.tape;
    if (tape_line >= tape->count) {
        return;
    }
    if (app->is_prompting) {
        insert_number(app, tape->lines[tape_line].value);
        app->picked_line = NO_LINE;
    } else if (typing_needs_text(app)) {
        const Number value = tape->lines[tape_line].value;
        typing_insert(app, "(", text_of(number_as_operand(&app->session.calculator, value).text),
                      ")");
    } else if (typing_can_pause(app)) {
        Problem why;
        app_report(app, session_recall(&app->session, tape->lines[tape_line].value, &why), &why);
    }
}
