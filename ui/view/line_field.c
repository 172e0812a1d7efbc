#include "ui/view/line_field.h"

#include <string.h>

#include "ui/session/unicode.h"
#include "ui/view/styles.h"

// A mark stands at an end where more text is out of view, and the cursor keeps a margin from it.
enum { LEFT = 1, WIDTH = SCREEN_COLUMNS - 2 * LEFT, MARK = 2, MARGIN = 2 * MARK };

static const char *lead_of(const App *app) {
    return app->preview.goes_on ? "ans " : "";
}

// In characters, from the start of the lead.
static int position_of(const App *app, size_t offset) {
    const char *text = app->session.line.text;
    return (int)strlen(lead_of(app)) + unicode_count(text) - unicode_count(text + offset);
}

static bool has_fault(const App *app) {
    return app->fault.cause.text[0] != '\0' && app->fault.offset <= strlen(app->session.line.text);
}

static void scroll_to_focus(App *app) {
    const InputLine *line = &app->session.line;
    const int focus =
        position_of(app, line->is_selected && has_fault(app) ? app->fault.offset : line->cursor);
    const int most = position_of(app, strlen(line->text)) + 1 - WIDTH;
    const int scroll = clamp(app->line_scroll, focus + MARGIN + 1 - WIDTH, focus - MARGIN);
    app->line_scroll = clamp(scroll, 0, most);
}

static Style style_at(const App *app, size_t offset) {
    const InputLine *line = &app->session.line;
    if (offset == line->cursor && !line->is_selected) {
        return STYLE_CURSOR;
    }
    if (has_fault(app) && offset == app->fault.offset && line->text[offset] != '\0') {
        return STYLE_COMPLAINT;
    }
    return line->is_selected && line->text[offset] != '\0' ? STYLE_SELECTED : STYLE_LINE;
}

static void draw_field(App *app, int row) {
    const char *text = app->session.line.text;
    scroll_to_focus(app);
    pen_pad_to(&(Pen){&app->frame, row, 0, SCREEN_COLUMNS, STYLE_LINE, NO_TARGET}, SCREEN_COLUMNS);
    Pen pen = {&app->frame,  row,        LEFT - app->line_scroll,
               LEFT + WIDTH, STYLE_LEAD, {TARGET_LINE, 0}};
    const char *rest = text;
    for (const char *lead = lead_of(app); pen.column < pen.end;) {
        pen.frame = pen.column < LEFT ? NULL : &app->frame;
        pen.style = *lead ? STYLE_LEAD : style_at(app, (size_t)(rest - text));
        pen.target.index = (int)(rest - text);
        if (*lead == '\0' && *rest == '\0') {
            pen_put(&pen, ' ');
            pen.style = STYLE_LINE;
            pen_pad_to(&pen, pen.end);
        } else {
            pen_put(&pen, unicode_next(*lead ? &lead : &rest));
        }
    }
    pen.style = STYLE_LEAD;
    pen.column = pen.end - MARK;
    pen_print(&pen, "%s", *rest ? ".." : "");
    pen.column = LEFT;
    pen.target.index = 0;
    pen_print(&pen, "%s", app->line_scroll > 0 ? ".." : "");
}

// Draws what a script prints for a syntax error over the display's number, which would look like
// the answer.
static void draw_refusal(App *app, int screen_row, int row) {
    const Calculator *calculator = app_shown(app);
    const Style style = {BLACK, app->frame.cells[row][0].style.paper, false};
    Pen pen = {&app->frame, row, LEFT, LEFT + WIDTH, style, NO_TARGET};
    pen_pad_to(&pen, pen.end);
    if (screen_row == screen_display_row(calculator)) {
        pen.column -= (int)strlen(SCRIPT_MISTAKE_TEXT);
        pen_print(&pen, SCRIPT_MISTAKE_TEXT);
    } else if (screen_row == screen_expression_row(calculator) + 1) {
        pen.column = LEFT + position_of(app, app->fault.offset) - app->line_scroll;
        pen_put(&pen, '^');
    }
}

void line_field_draw(App *app, int screen_row, int frame_row) {
    const InputLine *line = &app->session.line;
    const int own_row = screen_expression_row(app_shown(app));
    const int first_refused_row = clamp(screen_display_row(app_shown(app)) - 1, 0, own_row);
    Cell *first = &app->frame.cells[frame_row][LEFT];
    if (screen_row == own_row && (!line_is_empty(line) || app->has_opened_line)) {
        draw_field(app, frame_row);
    } else if (screen_row == own_row && first->character == ' ' && !app_takes_shortcuts(app)) {
        pen_put(&(Pen){&app->frame,
                       frame_row,
                       LEFT,
                       LEFT + 1,
                       {BLACK, first->style.paper, false},
                       first->target},
                '_');
    } else if (screen_row != own_row && screen_row >= first_refused_row &&
               screen_row < SCREEN_KEYPAD_TOP && line->is_selected && app->fault.is_mistake) {
        draw_refusal(app, screen_row, frame_row);
    }
}
