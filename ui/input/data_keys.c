#include "ui/input/data_keys.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "ui/input/editor.h"
#include "ui/input/typing.h"
#include "ui/session/unicode.h"

typedef struct {
    char text[2 * sizeof(NumberText) + sizeof "; "];
} DatumText;

static DatumText text_of_datum(const Calculator *calculator, const Datum *datum) {
    DatumText written;
    snprintf(written.text, sizeof written.text, "%s%s%s",
             number_as_operand(calculator, datum->x).text, datum->is_pair ? "; " : "",
             datum->is_pair ? number_as_operand(calculator, datum->y).text : "");
    return written;
}

void data_keys_pick(App *app, int index) {
    DataList list;
    data_list_read(&app->session.calculator, &list);
    index = clamp(index, 0, list.count - 1);
    app->datum_use = list.count > 0 ? DATUM_PICKED : DATUM_NONE;
    app->picked_datum = (PickedDatum){index, list.items[index]};
}

static void empty_line(App *app) {
    app->session.line = app->session.settled_line = (InputLine){0};
    app_note_edit(app);
}

static void start_changing(App *app) {
    Session *session = &app->session;
    session_remember(session, session->line.text);
    empty_line(app);
    editor_insert(&session->line,
                  text_of(text_of_datum(&session->calculator, &app->picked_datum.datum).text));
    session->line.is_selected = session->line.starts_with_sign = true;
    app->datum_use = DATUM_CHANGING;
    app_tell(app, "Type datum %d anew, or edit it", app->picked_datum.index + 1);
}

static void call_off(App *app) {
    empty_line(app);
    app->datum_use = DATUM_NONE;
}

void data_keys_click(App *app, int index) {
    if (app->datum_use == DATUM_CHANGING) {
        call_off(app);
    }
    if (app->datum_use == DATUM_PICKED && app->picked_datum.index == index) {
        start_changing(app);
    } else {
        data_keys_pick(app, index);
    }
}

static void finish(App *app) {
    const char *text = app->session.line.text;
    const DatumText before = text_of_datum(&app->session.calculator, &app->picked_datum.datum);
    if (text[0] == '\0' || strcmp(text, before.text) == 0) {
        call_off(app); // its digits alone would lose its bound
        return;
    }
    DatumChange change = {app->picked_datum, app->session.line};
    empty_line(app); // so that undo does not bring the new value back as a calculation
    if (app_take(app, data_edit_change, &change)) {
        app_tell(app, "Datum %d changed; Alt-u undoes", app->picked_datum.index + 1);
    } else {
        app->datum_use = DATUM_CHANGING;
        app->session.line = change.line;
        app->session.line.is_selected = true;
    }
}

static void delete_picked(App *app) {
    if (app_take(app, data_edit_delete, &app->picked_datum)) {
        app_tell(app, "Datum %d deleted; Alt-u undoes", app->picked_datum.index + 1);
        data_keys_pick(app, app->picked_datum.index);
    }
}

static bool handle_while_picked(App *app, Keystroke stroke) {
    const int index = app->picked_datum.index;
    switch (stroke) {
    case STROKE_UP: data_keys_pick(app, index - 1); return true;
    case STROKE_DOWN: data_keys_pick(app, index + 1); return true;
    case STROKE_PAGE_UP: data_keys_pick(app, index - app->page_rows); return true;
    case STROKE_PAGE_DOWN: data_keys_pick(app, index + app->page_rows); return true;
    case STROKE_HOME: data_keys_pick(app, 0); return true;
    case STROKE_END: data_keys_pick(app, MOST_LISTED); return true;
    case STROKE_DELETE: delete_picked(app); return true;
    case ' ':
    case STROKE_ENTER: start_changing(app); return true;
    default: app->datum_use = DATUM_NONE; return stroke == STROKE_ESCAPE;
    }
}

// The line's editing keys work as usual.
static bool handle_while_changing(App *app, Keystroke stroke) {
    switch (stroke) {
    case '=':
    case STROKE_ENTER: finish(app); return true;
    case STROKE_ESCAPE: call_off(app); return true;
    case STROKE_UP:
    case STROKE_DOWN:
    case STROKE_PAGE_UP: return true;
    default: break;
    }
    if (unicode_is_printable(stroke)) {
        char text[LONGEST_UTF8 + 1] = "";
        unicode_encode(stroke, text);
        editor_insert(&app->session.line, text_of(text));
        app_note_edit(app);
        return true;
    }
    return typing_edit(app, stroke);
}

bool data_keys_handle(App *app, Keystroke stroke) {
    return app->datum_use == DATUM_PICKED
               ? handle_while_picked(app, stroke)
               : app->datum_use == DATUM_CHANGING && handle_while_changing(app, stroke);
}

bool data_keys_press(App *app, const Key *key) {
    if (app->datum_use != DATUM_CHANGING || key_only_sets(key) || key->kind == KIND_KEYPAD) {
        return false;
    }
    if (key == KEY_EQUALS) {
        finish(app);
    } else if (key == KEY_AC) {
        call_off(app);
    } else if (key->kind == KIND_CLEAR) {
        typing_edit(app, key == KEY_BACK ? STROKE_BACKSPACE : CONTROL('W'));
    } else {
        typing_add_name(app, key);
    }
    return true;
}
