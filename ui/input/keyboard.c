#include "ui/input/keyboard.h"

#include "ui/input/commands.h"
#include "ui/input/menus.h"
#include "ui/input/prompt.h"
#include "ui/input/typing.h"
#include "ui/session/unicode.h"

enum { LINES_PER_PAGE = 8, ALL_ROWS = 10000 };

static void toggle_help(App *app) {
    app_show_page(app, app->page == PAGE_HELP ? app->page_under_help : PAGE_HELP);
}

static void show_next_page(App *app) {
    bool has_pane = !app->frame.arrangement.pane_covers_keypad;
    Page page = app_page_shown(app);
    if (page == PAGE_INSPECTOR) {
        app_show_page(app, has_pane ? PAGE_HOME : PAGE_TAPE);
    } else {
        app_show_page(app, page == PAGE_TAPE && !has_pane ? PAGE_HOME : PAGE_INSPECTOR);
    }
}

static void pick(App *app, int line) {
    int last = app->session.sync.tape.count - 1;
    line = line < 0 ? 0 : line;
    app->picked_line = line > last ? last : line;
}

static void turn_page(App *app, int direction) {
    Page page = app_page_shown(app);
    if (page == PAGE_INSPECTOR || page == PAGE_HELP) {
        app_scroll(app, direction * (app->page_rows - 1));
    } else if (direction > 0) {
        app_scroll(app, app->page_rows - 1);
    } else if (app->session.sync.tape.count == 0) {
        app_complain(app, "The tape is empty");
    } else {
        app_refresh(app);
        pick(app, TAPE_CAPACITY);
    }
}

static void clear_tape(App *app) {
    if (typing_can_pause(app)) {
        app_clear_tape(app);
    }
}

// Each of the handlers below returns whether it has used up the keystroke.

static bool handle_anywhere(App *app, Keystroke stroke) {
    switch (stroke) {
    case STROKE_TAB: show_next_page(app); return true;
    case STROKE_HELP: toggle_help(app); return true;
    case STROKE_UNDO: app_undo(app); return true;
    case STROKE_REDO: app_redo(app); return true;
    case STROKE_COPY: app_copy(app); return true;
    case STROKE_MENUS: desktop_toggle_menus(&app->session.calculator); return true;
    case STROKE_F3: typing_press(app, key_with_shortcut("F3")); return true;
    case STROKE_F5: typing_press(app, key_with_shortcut("F5")); return true;
    case STROKE_F7: typing_press(app, key_with_shortcut("F7")); return true;
    case STROKE_CLEAR_TAPE: clear_tape(app); return true;
    case STROKE_QUIT: app->is_finished = true; return true;
    case STROKE_PAGE_UP: turn_page(app, -1); return true;
    case STROKE_PAGE_DOWN: turn_page(app, 1); return true;
    default: return false;
    }
}

static bool handle_while_picking(App *app, Keystroke stroke) {
    int line = app->picked_line;
    switch (stroke) {
    case STROKE_UP: pick(app, line - 1); return true;
    case STROKE_DOWN: pick(app, line + 1); return true;
    case STROKE_PAGE_UP: pick(app, line - LINES_PER_PAGE); return true;
    case STROKE_PAGE_DOWN: pick(app, line + LINES_PER_PAGE); return true;
    case STROKE_HOME: pick(app, 0); return true;
    case STROKE_END: pick(app, TAPE_CAPACITY); return true;
    case STROKE_DELETE: clear_tape(app); return true;
    case ' ':
    case STROKE_ENTER: prompt_recall(app, line); return true;
    default:
        app->picked_line = NO_LINE;
        app->scroll[PAGE_TAPE] = 0;
        return stroke == STROKE_ESCAPE;
    }
}

static bool handle_in_help(App *app, Keystroke stroke) {
    switch (stroke) {
    case STROKE_UP: app_scroll(app, -1); return true;
    case STROKE_DOWN: app_scroll(app, 1); return true;
    case STROKE_ESCAPE: toggle_help(app); return true;
    default: return false;
    }
}

static bool handle_command(App *app, Keystroke stroke) {
    switch (stroke) {
    case '?': return handle_anywhere(app, STROKE_HELP);
    case ':': prompt_take_colon(app); return true;
    case STROKE_LEFT: return prompt_edit_typing(app);
    case STROKE_UP: return calculator_cursor(&app->session.calculator) < 0 && prompt_open_last(app);
    case STROKE_HOME: app_scroll(app, -ALL_ROWS); return true;
    case STROKE_END: app_scroll(app, ALL_ROWS); return true;
    default: return false;
    }
}

static void handle_in_calculator(App *app, Keystroke stroke) {
    const Key *key = typing_key_for(stroke);
    if (key && (stroke != ' ' || calculator_cursor(&app->session.calculator) >= 0)) {
        typing_press(app, key);
    } else if (unicode_is_printable(stroke) && !commands_start(app, stroke)) {
        typing_add(app, stroke);
    }
}

// A resting mouse must not hide the hints from someone who types.
static void put_mouse_away(App *app) {
    const bool was_on_screen = app_under_mouse(app).kind == TARGET_SCREEN;
    app->mouse = (Mouse){.row = -1};
    if (was_on_screen && !desktop_has_open_menu(&app->session.calculator)) {
        app_point(app);
    }
}

void keyboard_handle(App *app, Keystroke stroke) {
    if (app->held.kind == TARGET_NONE) {
        put_mouse_away(app);
    }
    app_clear_message(app);
    if (menus_handle(app, stroke) || commands_resolve(app, stroke) ||
        (app->picked_line != NO_LINE && handle_while_picking(app, stroke)) ||
        handle_anywhere(app, stroke)) {
        return;
    }
    if (app->is_prompting) {
        prompt_handle(app, stroke);
    } else if (!(app->page == PAGE_HELP && handle_in_help(app, stroke)) &&
               !handle_command(app, stroke)) {
        handle_in_calculator(app, stroke);
    }
}
