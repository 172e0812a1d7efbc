#include "ui/input/keyboard.h"

#include "ui/input/data_keys.h"
#include "ui/input/keypad.h"
#include "ui/input/layouts.h"
#include "ui/input/menus.h"
#include "ui/input/preview.h"
#include "ui/input/tape_keys.h"
#include "ui/input/typing.h"
#include "ui/input/view_keys.h"

enum { ALL_ROWS = 10000 };

static void toggle_help(App *app) {
    app_show_page(app, app->page == PAGE_HELP ? app->page_under_help : PAGE_HELP);
}

static void show_next_page(App *app) {
    bool has_pane = !app->frame.arrangement.pane_covers_keypad;
    Page page = app_page_shown(app);
    if (page == PAGE_INSPECTOR) {
        app_show_page(app, has_pane ? PAGE_HOME : PAGE_TAPE);
    } else if (page == PAGE_TAPE && !has_pane) {
        app_show_page(app, PAGE_HOME);
    } else {
        const bool has_data = page != PAGE_DATA && app_has_page(app, PAGE_DATA);
        app_show_page(app, has_data ? PAGE_DATA : PAGE_INSPECTOR);
    }
}

static void turn_page(App *app, int direction) {
    Page page = app_page_shown(app);
    if (page == PAGE_INSPECTOR || page == PAGE_HELP || page == PAGE_TABLE) {
        app_scroll(app, direction * (app->page_rows - 1));
    } else if (direction > 0) {
        app_scroll(app, app->page_rows - 1);
    } else if (page == PAGE_DATA) {
        app_refresh(app);
        data_keys_pick(app, MOST_LISTED);
    } else {
        tape_keys_start_picking(app);
    }
}

// Each of the handlers below returns whether it has consumed the keystroke.

static bool handle_command(App *app, Keystroke stroke) {
    switch (stroke) {
    case WITH_ALT | '?':
    case STROKE_HELP: toggle_help(app); break;
    case WITH_ALT | 'u':
    case STROKE_UNDO: app_undo(app); break;
    case STROKE_REDO: app_redo(app); break;
    case WITH_ALT | 'y':
    case STROKE_COPY:
        preview_update(app);
        app_copy(app);
        break;
    case WITH_ALT | 'q':
    case STROKE_QUIT: app->is_finished = true; break;
    case WITH_ALT | ':': app->has_opened_line = typing_open(app); break;
    case STROKE_MENUS:
        preview_update(app);
        desktop_toggle_menus(app_screen(app));
        break;
    case STROKE_CLEAR_TAPE: tape_keys_clear(app); break;
    case STROKE_PAGE_UP: turn_page(app, -1); break;
    case STROKE_PAGE_DOWN: turn_page(app, 1); break;
    case STROKE_TAB:
        if (!typing_complete(app)) {
            show_next_page(app);
        }
        break;
    default: return false;
    }
    return true;
}

static bool handle_in_pane(App *app, Keystroke stroke) {
    const bool is_in_help = app->page == PAGE_HELP;
    if (is_in_help && stroke == STROKE_ESCAPE) {
        toggle_help(app);
    } else if (is_in_help && (stroke == STROKE_UP || stroke == STROKE_DOWN)) {
        app_scroll(app, stroke == STROKE_UP ? -1 : 1);
    } else if (line_is_empty(&app->session.line) &&
               (stroke == STROKE_HOME || stroke == STROKE_END)) {
        app_scroll(app, stroke == STROKE_HOME ? -ALL_ROWS : ALL_ROWS);
    } else {
        return false;
    }
    return true;
}

// Whether the keystroke is a key of the keypad, as it would be with Alt.
static bool is_for_keypad(const App *app, Keystroke stroke) {
    const Calculator *calculator = &app->session.calculator;
    const bool is_arrow = stroke >= STROKE_UP && stroke <= STROKE_RIGHT;
    if (calculator_cursor(calculator) >= 0 && (is_arrow || stroke == ' ')) {
        return true;
    }
    if (app_takes_shortcuts(app)) {
        return unicode_is_printable(stroke)
                   ? stroke != ' ' || calculator_is_rpn(calculator)
                   : is_arrow && stroke != STROKE_UP && line_is_empty(&app->session.line);
    }
    return calculator_awaiting(calculator) != NULL && stroke >= '0' && stroke <= '9';
}

static void handle_character(App *app, uint32_t character) {
    const InputLine *line = &app->session.line;
    const bool is_blank = line_is_empty(line) || line->is_selected;
    const bool follows_keys =
        line_is_empty(line) && calculator_stage(&app->session.calculator) < STAGE_CLEAR;
    const Key *waiting = calculator_awaiting(&app->session.calculator);
    if (waiting != NULL) {
        app_complain(app, "%s waits for a digit; Backspace calls it off", waiting->name);
    } else if (character == ' ' && app->fault.is_mistake && line->is_selected &&
               line->text[line->cursor - 1] == '=') {
        typing_edit(app, STROKE_END); // or the 5 of `top speed = 5` would become a line of its own
        typing_add(app, character);
    } else if (character == '?' && is_blank) {
        toggle_help(app);
    } else if (character == '=' && is_blank) {
        keypad_press(app, KEY_EQUALS);
    } else if (!is_blank || follows_keys || (character != ' ' && character != ':')) {
        typing_add(app, character);
    }
}

static void handle_in_line(App *app, Keystroke stroke) {
    const InputLine *line = &app->session.line;
    if (calculator_cursor(&app->session.calculator) >= 0) {
        calculator_put_cursor(&app->session.calculator, -1);
        calculator_draw(&app->session.calculator);
        app_note_edit(app);
    }
    if (unicode_is_printable(stroke)) {
        handle_character(app, stroke);
    } else if (stroke == STROKE_UP || stroke == CONTROL('P')) {
        typing_browse(app, 1);
    } else if (stroke == STROKE_DOWN || stroke == CONTROL('N')) {
        typing_browse(app, -1);
    } else if (stroke == STROKE_LEFT || stroke == STROKE_RIGHT) {
        if (typing_open(app)) {
            typing_edit(app, stroke);
        }
    } else if (line_is_empty(line) || calculator_awaiting(&app->session.calculator) ||
               !typing_edit(app, stroke)) {
        keypad_press(app, keypad_key_for(stroke));
    }
}

// Ends the hover, so that a mouse at rest does not hide the hints while the user types.
static void put_mouse_away(App *app) {
    const bool was_on_screen = app_under_mouse(app).kind == TARGET_SCREEN;
    app->mouse = (Mouse){.row = -1};
    if (was_on_screen && !desktop_has_open_menu(app_shown(app))) {
        app_point(app);
    }
}

void keyboard_handle(App *app, Keystroke stroke) {
    if (app->held.kind == TARGET_NONE) {
        put_mouse_away(app);
    }
    app_clear_message(app);
    stroke = layout_plain_form(stroke);
    if (menus_handle(app, stroke) ||
        (app->picked_line != NO_LINE && tape_keys_handle(app, stroke)) ||
        data_keys_handle(app, stroke) || handle_in_pane(app, stroke) ||
        view_keys_handle(app, stroke)) {
        return;
    }
    stroke |= is_for_keypad(app, stroke) ? WITH_ALT : 0;
    const Keystroke plain = stroke & ~(Keystroke)WITH_ALT;
    if (handle_command(app, stroke)) {
        return;
    }
    if (stroke == plain) {
        handle_in_line(app, stroke);
    } else if (plain != ' ' && unicode_is_printable(plain)) {
        keypad_press_shortcut(app, plain);
    } else {
        keypad_press(app, keypad_key_for(plain));
    }
}
