#include "ui/view/hints.h"

#include <string.h>

#include "ui/input/completion.h"
#include "ui/input/editor.h"
#include "ui/view/styles.h"

// A list of them ends with an empty one. Those that do not fit are left out.
typedef struct {
    const char *key, *action;
    Keystroke stroke;
} Hint;

static const Hint usual_hints[] = {{"F10", "menus", STROKE_MENUS},
                                   {"Up", "earlier", STROKE_UP},
                                   {"Alt-u", "undo", STROKE_UNDO},
                                   {"Alt-y", "copy", STROKE_COPY},
                                   {"Tab", "inspect", STROKE_TAB},
                                   {"PgUp", "recall", STROKE_PAGE_UP},
                                   {0}};
static const Hint shortcut_hints[] = {{":", "formula", ':'},
                                      {"F10", "menus", STROKE_MENUS},
                                      {"u", "undo", STROKE_UNDO},
                                      {"y", "copy", STROKE_COPY},
                                      {"Tab", "inspect", STROKE_TAB},
                                      {"PgUp", "recall", STROKE_PAGE_UP},
                                      {0}};
static const Hint line_hints[] = {{"Enter", "finish", STROKE_ENTER},
                                  {"Esc", "clear", STROKE_ESCAPE},
                                  {"Up", "earlier", STROKE_UP},
                                  {"PgUp", "recall", STROKE_PAGE_UP},
                                  {0}};
static const Hint narrow_hints[] = {
    {"F10", "menu", STROKE_MENUS}, {"Tab", "pane", STROKE_TAB}, {0}};
static const Hint help_hints[] = {{"Esc", "close", STROKE_ESCAPE},
                                  {"PgDn", "more", STROKE_PAGE_DOWN},
                                  {"PgUp", "back", STROKE_PAGE_UP},
                                  {0}};
static const Hint picking_hints[] = {{"Enter", "recall", STROKE_ENTER},
                                     {"Esc", "cancel", STROKE_ESCAPE},
                                     {"Del", "delete", STROKE_DELETE},
                                     {"Alt-Del", "clear all", STROKE_CLEAR_TAPE},
                                     {0}};
static const Hint data_hints[] = {{"PgUp", "pick a datum", STROKE_PAGE_UP},
                                  {"Tab", "inspect", STROKE_TAB},
                                  {"Alt-u", "undo", STROKE_UNDO},
                                  {0}};
static const Hint datum_hints[] = {{"Enter", "change", STROKE_ENTER},
                                   {"Del", "delete", STROKE_DELETE},
                                   {"Esc", "cancel", STROKE_ESCAPE},
                                   {0}};
static const Hint changing_hints[] = {
    {"Enter", "replace the datum", STROKE_ENTER}, {"Esc", "cancel", STROKE_ESCAPE}, {0}};
static const Hint plot_hints[] = {{"Right", "trace", STROKE_RIGHT},
                                  {"+", "zoom", '+'},
                                  {"/", "root", '/'},
                                  {"^", "turn", '^'},
                                  {"Enter", "take", STROKE_ENTER},
                                  {"Esc", "close", STROKE_ESCAPE},
                                  {0}};
static const Hint table_hints[] = {
    {"PgDn", "more", STROKE_PAGE_DOWN}, {"Alt-y", "copy", STROKE_COPY},
    {"Down", "row", STROKE_DOWN},       {"Enter", "take", STROKE_ENTER},
    {"Esc", "close", STROKE_ESCAPE},    {0}};
static const Hint menu_hints[] = {
    {"Esc", "close", STROKE_ESCAPE}, {"Enter", "choose", STROKE_ENTER}, {0}};

static const Hint usual_exits[] = {{"?", "help", STROKE_HELP}, {"Alt-q", "quit", STROKE_QUIT}, {0}};
static const Hint line_exits[] = {{"F1", "help", STROKE_HELP}, {"Alt-q", "quit", STROKE_QUIT}, {0}};
static const Hint help_only[] = {{"F1", "help", STROKE_HELP}, {0}};
static const Hint working_exits[] = {{"Esc", "stop", STROKE_ESCAPE}, {0}};

static const char unsaved_warning[] = " not saved ";

static const Hint *hints_of(const App *app) {
    if (desktop_has_open_menu(app_shown(app))) {
        return menu_hints;
    }
    if (app->picked_line != NO_LINE) {
        return picking_hints;
    }
    if (app->datum_use != DATUM_NONE) {
        return app->datum_use == DATUM_PICKED ? datum_hints : changing_hints;
    }
    if (app->page == PAGE_HELP) {
        return help_hints;
    }
    if (!line_is_empty(&app->session.line) || app->has_opened_line) {
        return line_hints;
    }
    if (app_view_in_use(app) != VIEW_NOTHING) {
        return app_view_in_use(app) == VIEW_PLOT ? plot_hints : table_hints;
    }
    if (app->page == PAGE_DATA) {
        return data_hints;
    }
    if (app->frame.arrangement.columns < WIDE_COLUMNS) {
        return narrow_hints;
    }
    return app_takes_shortcuts(app) ? shortcut_hints : usual_hints;
}

static const Hint *exits_of(const App *app) {
    if (app->is_working) {
        return working_exits;
    }
    if (app->cannot_quit) {
        return help_only;
    }
    return line_is_empty(&app->session.line) ? usual_exits : line_exits;
}

static int width_of(const Hint *hint) {
    return (int)(strlen(hint->key) + strlen(hint->action)) + 3;
}

bool hints_warn_unsaved(const App *app) {
    return app->session.sync.is_due && app->session.sync.folder.path[0];
}

// Where the hints for help and quitting start, with the warning that nothing is saved.
static int column_of_exits(const App *app) {
    int column = app->frame.arrangement.columns -
                 (hints_warn_unsaved(app) ? (int)strlen(unsaved_warning) : 0);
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
static void describe_key(Pen *pen, const App *app, const Key *key) {
    const char *shortcut = key->shortcuts[0];
    const bool needs_alt =
        strlen(shortcut) == 1 && strcmp(shortcut, key->name) != 0 && !app_takes_shortcuts(app);
    const char *way = shortcut[0] ? ". Shortcut: " : ". Type: ";
    const char *alt = needs_alt ? "Alt-" : "";
    const char *typed = shortcut[0] ? shortcut : key->name;
    pen_print(pen, " %s", key->help);
    if (pen->column + (int)(strlen(way) + strlen(alt) + strlen(typed)) <= pen->end) {
        pen_print(pen, "%s", way);
        pen->style = STYLE_HINT_KEY;
        pen_print(pen, "%s%s", alt, typed);
    }
}

static void write_completions(Pen *pen, const Completions *completions) {
    write_hints(pen, (const Hint[]){{"Tab", completions->choice.text, STROKE_TAB}, {0}});
    pen->target = NO_TARGET;
    for (const Name *name = completions->names; name < completions->names + completions->count;
         name++) {
        if (strcmp(name->text, completions->choice.text) != 0 &&
            pen->column + 1 + (int)strlen(name->text) <= pen->end) {
            pen_print(pen, " %s", name->text);
        }
    }
}

void hints_draw(App *app, const char *message, Style style) {
    Pen pen = {&app->frame,  frame_hint_row(&app->frame), 0, column_of_exits(app), STYLE_HINT,
               .target = {0}};
    const Key *explained = desktop_explained_key(app_shown(app));
    const Completions completions = completions_of(editor_before_cursor(&app->session.line),
                                                   &app->session.calculator.variables);
    pen_pad_to(&pen, pen.end);
    pen.column = 0;
    if (*message) {
        pen.style = style;
        pen.target = (Target){TARGET_MESSAGE, 0};
        pen_print(&pen, " %s ", message);
    } else if (explained) {
        describe_key(&pen, app, explained);
    } else if (completions.count > 0 && hints_of(app) == line_hints) {
        write_completions(&pen, &completions);
    } else {
        write_hints(&pen, hints_of(app));
    }
    pen.column = pen.end;
    pen.end = app->frame.arrangement.columns;
    if (hints_warn_unsaved(app)) {
        pen.style = STYLE_COMPLAINT;
        pen.target = NO_TARGET;
        pen_print(&pen, "%s", unsaved_warning);
    }
    write_hints(&pen, exits_of(app));
}
