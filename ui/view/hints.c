#include "ui/view/hints.h"

#include <string.h>

#include "ui/session/completion.h"
#include "ui/view/styles.h"

// A list of them ends with an empty one. Those that do not fit are left out.
typedef struct {
    const char *key, *action;
    Keystroke stroke;
} Hint;

static const Hint usual_hints[] = {{"F10", "menus", STROKE_MENUS},
                                   {"Up", "edit", STROKE_UP},
                                   {":", "prompt", ':'},
                                   {"u", "undo", STROKE_UNDO},
                                   {"y", "copy", STROKE_COPY},
                                   {"Tab", "inspect", STROKE_TAB},
                                   {"PgUp", "recall", STROKE_PAGE_UP},
                                   {0}};
static const Hint narrow_hints[] = {
    {"F10", "menus", STROKE_MENUS}, {"Tab", "panes", STROKE_TAB}, {0}};
static const Hint help_hints[] = {{"Esc", "close", STROKE_ESCAPE},
                                  {"PgDn", "more", STROKE_PAGE_DOWN},
                                  {"PgUp", "back", STROKE_PAGE_UP},
                                  {0}};
static const Hint picking_hints[] = {
    {"Enter", "recall", STROKE_ENTER}, {"Esc", "cancel", STROKE_ESCAPE},
    {"Del", "clear", STROKE_DELETE},   {"Up", "older", STROKE_UP},
    {"Down", "newer", STROKE_DOWN},    {0}};
static const Hint menu_hints[] = {
    {"Esc", "close", STROKE_ESCAPE}, {"Enter", "choose", STROKE_ENTER}, {0}};
static const Hint prompt_hints[] = {{"Esc", "cancel", STROKE_ESCAPE},
                                    {"Enter", "run", STROKE_ENTER},
                                    {"Up", "earlier line", STROKE_UP},
                                    {0}};

static const Hint usual_exits[] = {{"?", "help", STROKE_HELP}, {"q", "quit", STROKE_QUIT}, {0}};
static const Hint prompt_exits[] = {{"F1", "help", STROKE_HELP}, {"^Q", "quit", STROKE_QUIT}, {0}};

static const char unsaved_warning[] = " not saved ";

static const Hint *hints_of(const App *app) {
    if (desktop_has_open_menu(&app->session.calculator)) {
        return menu_hints;
    }
    if (app->picked_line != NO_LINE) {
        return picking_hints;
    }
    if (app->is_prompting) {
        return prompt_hints;
    }
    if (app->page == PAGE_HELP) {
        return help_hints;
    }
    return app->frame.arrangement.columns == WIDE_COLUMNS ? usual_hints : narrow_hints;
}

static const Hint *exits_of(const App *app) {
    return app->is_prompting ? prompt_exits : usual_exits;
}

static int width_of(const Hint *hint) {
    return (int)(strlen(hint->key) + strlen(hint->action)) + 3;
}

static bool is_unsaved(const App *app) {
    return app->session.sync.is_due && app->session.sync.folder.path[0];
}

// The warning that nothing is saved goes with them.
static int column_of_exits(const App *app) {
    int column =
        app->frame.arrangement.columns - (is_unsaved(app) ? (int)strlen(unsaved_warning) : 0);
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

// As the status bar does on a C64, and then how to get the key without the mouse.
static void describe_key(Pen *pen, const Key *key) {
    const bool has_shortcut = key->shortcuts[0][0];
    const char *way = has_shortcut ? ". Shortcut: " : ". Type: ";
    const char *typed = has_shortcut ? key->shortcuts[0] : key->name;
    pen_print(pen, " %s", key->help);
    if (pen->column + (int)(strlen(way) + strlen(typed)) <= pen->end) {
        pen_print(pen, "%s", way);
        pen->style = STYLE_HINT_KEY;
        pen_print(pen, "%s", typed);
    }
}

// Digits and operators show on the calculator as they are typed, but letters and mistakes do not.
static bool shows_typing(const App *app) {
    const Session *session = &app->session;
    const bool is_plain =
        strspn(session->draft.text, "0123456789.+-*/^()% ") == strlen(session->draft.text);
    return session->draft.text[0] && !app->is_prompting && app->picked_line == NO_LINE &&
           (!is_plain || session->report.outcome == LINE_MISTAKE);
}

// The end of the text, and then the names that its last letters could become.
static void write_typing(Pen *pen, const Session *session) {
    enum { ROOM_FOR_NAMES = 3 }; // fifths
    const char *text = session->draft.text;
    const Completions completions = completion_after(&session->calculator.variables, text, 0);
    const size_t room =
        (size_t)(completions.count > 0 ? pen->end * (5 - ROOM_FOR_NAMES) / 5 : pen->end - 2);
    while (strlen(text) > room) {
        unicode_next(&text);
    }
    pen_put(pen, ' ');
    pen->style = STYLE_PROMPT;
    while (*text) {
        pen_put(pen, unicode_next(&text));
    }
    pen->style = STYLE_CURSOR;
    pen_put(pen, ' ');
    pen->style = STYLE_HINT_KEY;
    for (int i = 0; i < completions.count; i++) {
        const char *name = completions.names[i].text;
        if (pen->column + 1 + (int)strlen(name) <= pen->end) {
            pen_print(pen, " %s", name);
        }
    }
}

void hints_draw(App *app, const char *message) {
    Pen pen = {&app->frame,  frame_hint_row(&app->frame), 0, column_of_exits(app), STYLE_HINT,
               .target = {0}};
    const Key *explained = desktop_explained_key(&app->session.calculator);
    pen_pad_to(&pen, pen.end);
    pen.column = 0;
    if (*message) {
        pen.style = app->is_complaint ? STYLE_COMPLAINT : STYLE_NEWS;
        pen.target = (Target){TARGET_MESSAGE, 0};
        pen_print(&pen, " %s ", message);
    } else if (explained) {
        describe_key(&pen, explained);
    } else if (shows_typing(app)) {
        write_typing(&pen, &app->session);
    } else {
        write_hints(&pen, hints_of(app));
    }
    pen.column = pen.end;
    pen.end = app->frame.arrangement.columns;
    if (is_unsaved(app)) {
        pen.style = STYLE_COMPLAINT;
        pen.target = NO_TARGET;
        pen_print(&pen, "%s", unsaved_warning);
    }
    write_hints(&pen, exits_of(app));
}
