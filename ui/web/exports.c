// What the page's JavaScript asks of C. page/wasm.js has these functions' types.
#include "ui/input/keyboard.h"
#include "ui/input/paste.h"
#include "ui/input/pointer.h"
#include "ui/input/typing.h"
#include "ui/session/unicode.h"
#include "ui/view/view.h"
#include "ui/web/browser.h"
#include "ui/web/keymap.h"
#include "ui/web/speech.h"
#include "ui/web/touch.h"

#define EXPORT(type, name, ...)                                                                    \
    __attribute__((export_name(#name))) type web_##name(__VA_ARGS__);                              \
    type web_##name(__VA_ARGS__)

static App *app;
static Surface surface;
static Finger finger;

static void lay_out(void) {
    app->frame.arrangement = surface.layout.arrangement;
    view_draw(app);
}

static void show(void) {
    const InputLine *line = &app->session.line;
    lay_out();
    surface_draw(&surface, app);
    browser_describe(line->text, line->text + line->cursor, speech_news(app).text,
                     speech_pane(app));
}

static bool attend(App *working, void *front_end) {
    (void)working;
    (void)front_end;
    show();
    return browser_pause();
}

static void finish_input(void) {
    if (app->has_copy) {
        app->has_copy = false;
        if (!browser_copy(app_copied_text(app))) {
            app_complain(app, "The clipboard cannot be reached");
        }
    }
    if (app->is_finished) {
        app->is_finished = false;
        app_tell(app, "To quit, close this tab");
    }
}

// These four do not change the app, so they may be called while another call waits.

EXPORT(void, resize, int width, int height, double pixel_ratio) {
    surface = surface_of((Size){width, height}, pixel_ratio);
}

EXPORT(bool, takes_key, const char *name) {
    return keymap_stroke(name) != STROKE_NONE;
}

EXPORT(bool, is_on_line, int x, int y) {
    return touch_is_on_line(&surface, app, x, y);
}

// The line, or if that is empty the last one entered.
EXPORT(const char *, formula, void) {
    const History *history = &app->session.sync.history;
    return line_is_empty(&app->session.line) && history->count > 0
               ? history->lines[history->count - 1].text
               : app->session.line.text;
}

// Returns NULL, or why it has failed.
EXPORT(const char *, open, void) {
    static Problem problem;
    app = app_open(&(AppOptions){0}, &problem);
    if (app == NULL) {
        return problem.text;
    }
    app->attend = attend;
    app->cannot_quit = true;
    lay_out();
    return NULL;
}

// Returns the milliseconds after which to call release, or -1.
EXPORT(int, draw, void) {
    show();
    return app_patience_ms(app);
}

EXPORT(void, release, void) {
    app_release(app);
}

EXPORT(void, refresh, void) {
    app_refresh(app);
}

EXPORT(void, key, const char *name) {
    const Keystroke stroke = keymap_stroke(name);
    if (stroke != STROKE_NONE) {
        keyboard_handle(app, stroke);
        finish_input();
    }
}

EXPORT(void, point, MouseAct act, int x, int y, bool is_finger) {
    lay_out();
    if (is_finger) {
        touch_handle(&finger, &surface, app, act, x, y);
    } else {
        pointer_handle(app, surface_mouse_at(&surface, app, act, x, y));
    }
    finish_input();
}

EXPORT(void, paste, const char *text, size_t length) {
    paste_handle(app, (Text){text, text + length});
}

// Puts a link's formula in place of the line, and does not run it.
EXPORT(void, follow_link, const char *formula, size_t length) {
    for (const char *rest = formula; rest < formula + length;) {
        if (!unicode_is_printable(unicode_next(&rest))) {
            app_complain(app, "The link's formula is not one line of text");
            return;
        }
    }
    InputLine *line = &app->session.line;
    if (typing_open(app)) {
        line->is_selected = !line_is_empty(line);
        typing_insert(app, text_of(formula), false);
    }
}

EXPORT(void, say, const char *message, size_t length, bool is_complaint) {
    (is_complaint ? app_complain : app_tell)(app, "%.*s", (int)length, message);
}
