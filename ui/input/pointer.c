#include "ui/input/pointer.h"

#include "ui/input/keyboard.h"
#include "ui/input/prompt.h"
#include "ui/input/typing.h"

enum { WHEEL_ROWS = 3 };

static void click(App *app, Target target) {
    app_clear_message(app);
    app->held_letter.letter = 0;
    switch (target.kind) {
    case TARGET_BUTTON:
        prompt_close(app);
        typing_press(app, calculator_key_on(&app->session.calculator, target.index));
        break;
    case TARGET_TAPE_LINE: prompt_recall(app, target.index); break;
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
    case MOUSE_PRESS: app->held = app_under_mouse(app); break;
    case MOUSE_RELEASE:
        if (app_is_pressing(app, app->held)) {
            click(app, app->held);
        }
        app->held = NO_TARGET;
        break;
    }
}
