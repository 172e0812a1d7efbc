#include "ui/input/pointer.h"

#include "ui/input/data_keys.h"
#include "ui/input/keyboard.h"
#include "ui/input/menus.h"
#include "ui/input/preview.h"
#include "ui/input/tape_keys.h"
#include "ui/input/typing.h"

enum { WHEEL_ROWS = 3 };

static void click(App *app, Target target) {
    app_clear_message(app);
    switch (target.kind) {
    case TARGET_TAPE_LINE: tape_keys_recall(app, target.index); break;
    case TARGET_DATUM: data_keys_click(app, target.index); break;
    case TARGET_LINE:
        typing_edit(app, STROKE_END);
        if ((size_t)target.index < app->session.line.cursor) {
            app->session.line.cursor = (size_t)target.index;
        }
        break;
    case TARGET_PAGE: app_show_page(app, (Page)target.index); break;
    case TARGET_KEYSTROKE: keyboard_handle(app, (Keystroke)target.index); break;
    default: break;
    }
}

// Starts a drag of the scroll bar. A press beside the thumb grips it by the middle.
static void grip_scroll_bar(ScrollBar *bar, int row) {
    const int offset = row - bar->top - bar->thumb_start;
    bar->grip = offset >= 0 && offset < bar->thumb_length ? offset : bar->thumb_length / 2;
}

static void drag_scroll_bar(App *app, int row) {
    const ScrollBar *bar = &app->scroll_bar;
    const int start = row - bar->top - bar->grip;
    if (start != bar->thumb_start && bar->hidden > 0) {
        app_scroll_to(app, start * bar->hidden / bar->travel);
    }
}

static void press(App *app) {
    app->held = app_under_mouse(app);
    if (app->held.kind == TARGET_SCROLL_BAR) {
        grip_scroll_bar(&app->scroll_bar, app->mouse.row);
    }
    if (app->held.kind != TARGET_SCREEN && app->held.kind != TARGET_KEYSTROKE) {
        desktop_close_menu(app_screen(app));
    }
}

static void release(App *app) {
    const Target held = app->held;
    const bool is_click = app_is_pressing(app, held);
    app->held = NO_TARGET;
    if (is_click) {
        click(app, held);
    }
}

void pointer_handle(App *app, Mouse mouse) {
    preview_update(app);
    app->mouse = mouse;
    switch (mouse.act) {
    case MOUSE_MOVE: break;
    case MOUSE_WHEEL_UP: app_scroll(app, -WHEEL_ROWS); break;
    case MOUSE_WHEEL_DOWN: app_scroll(app, WHEEL_ROWS); break;
    case MOUSE_PRESS: press(app); break;
    case MOUSE_RELEASE: release(app); break;
    }
    if (app->held.kind == TARGET_SCROLL_BAR && !mouse.is_on_screen) {
        drag_scroll_bar(app, mouse.row);
    }
    menus_take_choice(app, app_point(app));
}
