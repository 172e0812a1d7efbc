#include "ui/web/touch.h"

#include <stdlib.h>

#include "ui/input/pointer.h"

static bool is_on_pane(const App *app, Mouse mouse) {
    return !mouse.is_on_screen && mouse.row >= 0 && mouse.row < frame_hint_row(&app->frame);
}

static void drag_pane(Finger *finger, App *app, int y, int line_height) {
    const int rows = (finger->y - y) / line_height;
    if (rows != 0) {
        finger->y -= rows * line_height;
        app->held = NO_TARGET; // so that lifting the finger is no click
        app->mouse = (Mouse){.row = -1};
        app_scroll(app, rows);
    }
}

void touch_handle(Finger *finger, const Surface *surface, App *app, MouseAct act, int x, int y) {
    const Mouse mouse = surface_mouse_at(surface, app, act, x, y);
    if (act == MOUSE_MOVE && finger->is_on_pane) {
        drag_pane(finger, app, y, surface_line_height(surface));
        return;
    }
    pointer_handle(app, mouse);
    if (act == MOUSE_PRESS) {
        *finger = (Finger){is_on_pane(app, mouse) && app->held.kind != TARGET_SCROLL_BAR, y};
    } else if (act == MOUSE_RELEASE) {
        pointer_handle(app, (Mouse){MOUSE_MOVE, .row = -1});
    }
}

bool touch_is_on_line(const Surface *surface, const App *app, int x, int y) {
    const Mouse mouse = surface_mouse_at(surface, app, MOUSE_MOVE, x, y);
    const Calculator *calculator = app_shown(app);
    return mouse.is_on_screen && !desktop_has_open_menu(calculator) &&
           abs(mouse.row / 2 - screen_expression_row(calculator)) <= 1;
}
