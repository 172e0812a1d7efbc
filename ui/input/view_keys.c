#include "ui/input/view_keys.h"

#include "calc/driver/viewer.h"
#include "ui/session/unicode.h"

static const struct {
    Keystroke stroke;
    ViewAction action;
    bool in_plot, in_table;
} bindings[] = {
    {STROKE_LEFT, VIEW_LEFT, true, true},
    {STROKE_RIGHT, VIEW_RIGHT, true, true},
    {STROKE_DOWN, VIEW_DOWN, true, true},
    {STROKE_UP, VIEW_UP, false, true}, // after a plot it brings the line back, to change it
    {'<', VIEW_PAN_LEFT, true, true},
    {'>', VIEW_PAN_RIGHT, true, true},
    {'-', VIEW_ZOOM_OUT, true, false},
    {'+', VIEW_ZOOM_IN, true, false},
    {'/', VIEW_ROOT, true, false},
    {'^', VIEW_TURN, true, false},
};

static StepEffect act(Trial *trial, void *context, Problem *why) {
    (void)context, (void)why;
    trial->cause = "trace";
    calculator_press(&trial->calculator, KEY_VIEW);
    return STEP_MINOR;
}

void view_keys_act(App *app) {
    if (app_view_in_use(app) != VIEW_NOTHING) {
        app_take(app, act, NULL);
    }
}

bool view_keys_handle(App *app, Keystroke stroke) {
    const ViewKind kind = app_view_in_use(app);
    if (kind != VIEW_NOTHING && stroke == STROKE_ENTER &&
        !viewer_is_traced(&app->session.calculator)) {
        app_complain(app, "Pick a point with the arrows first; Esc closes");
        return true;
    }
    if (line_is_empty(&app->session.line) && !unicode_is_printable(stroke)) {
        app->minus_has_zoomed = false;
    }
    for (size_t i = 0; kind != VIEW_NOTHING && i < sizeof bindings / sizeof *bindings; i++) {
        if (bindings[i].stroke == stroke &&
            (kind == VIEW_PLOT ? bindings[i].in_plot : bindings[i].in_table)) {
            viewer_choose(&app->session.calculator, bindings[i].action);
            view_keys_act(app);
            app->minus_has_zoomed = bindings[i].action == VIEW_ZOOM_OUT;
            return true;
        }
    }
    return false;
}
