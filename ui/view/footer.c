#include "ui/view/footer.h"

#include <string.h>

#include "ui/view/hints.h"
#include "ui/view/sheet.h"
#include "ui/view/styles.h"

enum { MOST_PROMPT_ROWS = 4, MOST_MESSAGE_ROWS = 6, PROMPT_COLUMNS = SHEET_COLUMNS - 1 };

static int smaller(int a, int b) {
    return a < b ? a : b;
}

static int prompt_rows(const App *app) {
    return app->is_prompting
               ? smaller(app->editor.line.length / PROMPT_COLUMNS + 1, MOST_PROMPT_ROWS)
               : 0;
}

// A short message takes the place of some hints, so that it covers nothing else, such as
// what is being typed.
static bool message_is_short(const App *app) {
    return !app->is_prompting && !app->session.draft.text[0] &&
           (int)strlen(app->message.text) <= hints_room_for_message(app);
}

static void write_message(Sheet *sheet, const App *app) {
    sheet_row(sheet, app->is_complaint ? STYLE_COMPLAINT : STYLE_NEWS)->target =
        (Target){TARGET_MESSAGE, 0};
    sheet_wrap(sheet, 0, app->message.text);
}

static int message_rows(const App *app) {
    Sheet sheet = {0};
    if (app->message.text[0] && !message_is_short(app)) {
        write_message(&sheet, app);
    }
    return smaller(sheet.row_count, MOST_MESSAGE_ROWS);
}

static int pointer_rows(const App *app) {
    return app->is_prompting && app->mistake != NO_MISTAKE ? 1 : 0;
}

int footer_top(const App *app) {
    return frame_hint_row(&app->frame) - prompt_rows(app) - pointer_rows(app) - message_rows(app);
}

static Pen fill_row(App *app, int row, Style style, TargetKind kind) {
    int left = frame_pane_left(&app->frame);
    Pen pen = {&app->frame, row, left, left + PANE_COLUMNS, style, {kind, 0}};
    pen_pad_to(&pen, pen.end);
    pen.column = left + 1;
    return pen;
}

// Returns the row after it.
static int draw_prompt(App *app, int row) {
    const Editor *editor = &app->editor;
    int cursor_line = editor->cursor / PROMPT_COLUMNS;
    int first_line = cursor_line - smaller(cursor_line, MOST_PROMPT_ROWS - 1);
    for (int line = first_line; line < first_line + prompt_rows(app); line++) {
        Pen pen = fill_row(app, row++, STYLE_PROMPT, TARGET_NONE);
        pen_put(&pen, line == 0 ? ':' : ' ');
        for (int at = line * PROMPT_COLUMNS; at < (line + 1) * PROMPT_COLUMNS; at++) {
            pen.style = at == editor->cursor ? STYLE_CURSOR : STYLE_PROMPT;
            pen_put(&pen, at < editor->line.length ? editor->line.characters[at] : ' ');
        }
        if (line == cursor_line && pointer_rows(app)) {
            pen = fill_row(app, row++, STYLE_COMPLAINT, TARGET_MESSAGE);
            pen.column += 1 + app->mistake % PROMPT_COLUMNS;
            pen_put(&pen, '^');
        }
    }
    return row;
}

static void draw_message(App *app, int top) {
    Sheet sheet = {.frame = &app->frame,
                   .top = top,
                   .left = frame_pane_left(&app->frame) + 1,
                   .height = message_rows(app)};
    for (int row = top; row < top + sheet.height; row++) {
        fill_row(app, row, app->is_complaint ? STYLE_COMPLAINT : STYLE_NEWS, TARGET_MESSAGE);
    }
    write_message(&sheet, app);
}

void footer_draw(App *app) {
    draw_message(app, draw_prompt(app, footer_top(app)));
    hints_draw(app, message_is_short(app) ? app->message.text : "");
}
