#include "ui/shared/pointer.h"

#include "ui/shared/keyboard.h"
#include "ui/shared/prompt.h"

enum { WHEEL_ROWS = 3 };

static const Target no_target = {TARGET_NONE, 0};

static Target under_mouse(const App *app) {
    Mouse mouse = app->mouse;
    bool is_inside = mouse.row >= 0 && mouse.row < FRAME_ROWS && mouse.column >= 0 &&
                     mouse.column < app->frame.columns;
    return is_inside ? app->frame.cells[mouse.row][mouse.column].target : no_target;
}

Target pointer_hovered(const App *app) {
    Target target = under_mouse(app);
    return app->held.kind == TARGET_NONE || same_target(app->held, target) ? target : no_target;
}

bool pointer_is_pressing(const App *app, Target target) {
    return target.kind != TARGET_NONE && same_target(app->held, target) &&
           same_target(under_mouse(app), target);
}

static void click(App *app, Target target) {
    app_clear_message(app);
    switch (target.kind) {
    case TARGET_BUTTON:
        prompt_close(app);
        app_press(app, calculator_key_on(&app->desk.calculator, target.index));
        break;
    case TARGET_TAPE_LINE: app_recall(app, target.index); break;
    case TARGET_PAGE: app_show_page(app, (Page)target.index); break;
    case TARGET_KEYSTROKE: keyboard_handle(app, (Keystroke)target.index); break;
    case TARGET_MESSAGE:
    case TARGET_NONE: break;
    }
}

void pointer_handle(App *app, Mouse mouse) {
    app->mouse = mouse;
    switch (mouse.act) {
    case MOUSE_MOVE: break;
    case MOUSE_WHEEL_UP: app_scroll(app, -WHEEL_ROWS); break;
    case MOUSE_WHEEL_DOWN: app_scroll(app, WHEEL_ROWS); break;
    case MOUSE_PRESS: app->held = under_mouse(app); break;
    case MOUSE_RELEASE:
        if (pointer_is_pressing(app, app->held)) {
            click(app, app->held);
        }
        app->held = no_target;
        break;
    }
}
