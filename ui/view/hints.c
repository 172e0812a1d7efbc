#include "ui/view/hints.h"

#include <string.h>

#include "ui/view/styles.h"

// A list of them ends with an empty one. Those that do not fit are left out.
typedef struct {
    const char *key, *action;
    Keystroke stroke;
} Hint;

static const Hint usual_hints[] = {{":", "formula", ':'},
                                   {"u", "undo", STROKE_UNDO},
                                   {"y", "copy", STROKE_COPY},
                                   {"Tab", "inspector", STROKE_TAB},
                                   {"PgUp", "recall", STROKE_PAGE_UP},
                                   {0}};
static const Hint narrow_hints[] = {{":", "formula", ':'}, {"Tab", "panes", STROKE_TAB}, {0}};
static const Hint help_hints[] = {{"Esc", "close", STROKE_ESCAPE},
                                  {"PgDn", "more", STROKE_PAGE_DOWN},
                                  {"PgUp", "back", STROKE_PAGE_UP},
                                  {0}};
static const Hint picking_hints[] = {{"Enter", "recall", STROKE_ENTER},
                                     {"Esc", "cancel", STROKE_ESCAPE},
                                     {"Up", "older", STROKE_UP},
                                     {"Down", "newer", STROKE_DOWN},
                                     {0}};
static const Hint prompt_hints[] = {{"Esc", "cancel", STROKE_ESCAPE},
                                    {"Enter", "run", STROKE_ENTER},
                                    {"Up", "earlier line", STROKE_UP},
                                    {0}};

static const Hint usual_exits[] = {{"?", "help", STROKE_HELP}, {"q", "quit", STROKE_QUIT}, {0}};
static const Hint prompt_exits[] = {{"F1", "help", STROKE_HELP}, {"^Q", "quit", STROKE_QUIT}, {0}};

static const Hint *hints_of(const App *app) {
    if (app->picked_line != NO_LINE) {
        return picking_hints;
    }
    if (app->is_prompting) {
        return prompt_hints;
    }
    if (app->page == PAGE_HELP) {
        return help_hints;
    }
    return app->frame.columns == WIDE_COLUMNS ? usual_hints : narrow_hints;
}

static const Hint *exits_of(const App *app) {
    return app->is_prompting ? prompt_exits : usual_exits;
}

static int width_of(const Hint *hint) {
    return (int)(strlen(hint->key) + strlen(hint->action)) + 3;
}

static int column_of_exits(const App *app) {
    int column = app->frame.columns;
    for (const Hint *hint = exits_of(app); hint->key; hint++) {
        column -= width_of(hint);
    }
    return column;
}

int hints_room_for_message(const App *app) {
    return column_of_exits(app) - 2;
}

static void write_hints(Pen *pen, const Hint *hint) {
    for (; hint->key && pen->column + width_of(hint) <= pen->end; hint++) {
        pen->target = (Target){TARGET_KEYSTROKE, (int)hint->stroke};
        pen->style = STYLE_HINT_KEY;
        pen_print(pen, " %s", hint->key);
        pen->style = STYLE_HINT;
        pen_print(pen, " %s ", hint->action);
    }
}

static void describe_key(Pen *pen, const Key *key) {
    if (pen->end > SCREEN_COLUMNS) {
        pen_print(pen, " %s.", key->help);
    }
    pen_print(pen, " Shortcut: ");
    pen->style = STYLE_HINT_KEY;
    pen_print(pen, "%s", key->shortcuts[0]);
}

void hints_draw(App *app, const char *message) {
    Pen pen = {&app->frame, SCREEN_HINT_ROW, 0, column_of_exits(app), STYLE_HINT, .target = {0}};
    Target hovered = app_hovered(app);
    pen_pad_to(&pen, pen.end);
    pen.column = 0;
    if (*message) {
        pen.style = app->is_complaint ? STYLE_COMPLAINT : STYLE_NEWS;
        pen.target = (Target){TARGET_MESSAGE, 0};
        pen_print(&pen, " %s ", message);
    } else if (hovered.kind == TARGET_BUTTON) {
        describe_key(&pen, calculator_key_on(&app->session.calculator, hovered.index));
    } else {
        write_hints(&pen, hints_of(app));
    }
    pen.column = pen.end;
    pen.end = app->frame.columns;
    write_hints(&pen, exits_of(app));
}
