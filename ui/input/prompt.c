#include "ui/input/prompt.h"

#include <stdio.h>
#include <string.h>

#include "ui/session/unicode.h"

static const char line_is_full[] = "The line is full";

void prompt_close(App *app) {
    editor_finish_line(&app->editor);
    app->is_prompting = false;
}

// What people type at any colon prompt.
static bool obey(App *app, const char *text) {
    if (strcmp(text, "q") == 0 || strcmp(text, "quit") == 0) {
        app->is_finished = true;
        return true;
    }
    if (strcmp(text, "help") == 0) {
        app_show_page(app, PAGE_HELP);
        return true;
    }
    return false;
}

static void run_line(App *app) {
    const EditorLine *line = &app->editor.line;
    char text[EDITOR_CAPACITY * LONGEST_UTF8] = "";
    char *end = text;
    for (int i = 0; i < line->length; i++) {
        end += unicode_encode(line->characters[i], end);
    }
    Problem why;
    size_t column = 0;
    if (obey(app, text) ||
        app_report(app, session_run(&app->session, (Text){text, end}, &why, &column), &why)) {
        prompt_close(app);
    } else {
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

static void insert_number(App *app, const DisplayText *number) {
    char text[sizeof number->text + 2];
    snprintf(text, sizeof text, number->text[0] == '-' ? "(%s)" : "%s", number->text);
    prompt_insert(app, text_of(text));
}

void prompt_recall(App *app, int tape_line) {
    const Tape *tape = &app->session.sync.tape;
    if (tape_line >= tape->count) {
        return;
    }
    if (app->is_prompting) {
        insert_number(app, &tape->lines[tape_line].result);
        app->picked_line = NO_LINE;
    } else {
        Problem why;
        app_report(app, session_recall(&app->session, tape->lines[tape_line].value, &why), &why);
    }
}
