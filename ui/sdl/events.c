#include "ui/sdl/events.h"

#include "ui/input/keyboard.h"
#include "ui/input/paste.h"
#include "ui/input/pointer.h"
#include "ui/sdl/keymap.h"
#include "ui/session/unicode.h"

typedef struct {
    Window *window;
    App *app;
    bool key_is_spent; // ignore the text event that follows this key
    bool follows_dead_key;
    bool is_exposed;
} Events;

// X11 hands a very large text over in pieces. SDL cannot take those, and gives an empty one.
static void paste(App *app) {
    SDL_ClearError();
    char *text = SDL_GetClipboardText();
    if (text && *text) {
        paste_handle(app, text_of(text));
    } else {
        app_complain(app, "Not pasted: %s",
                     *SDL_GetError() ? SDL_GetError()
                                     : "the clipboard's text is too large, or missing");
    }
    SDL_free(text);
}

// The character that SDL is about to report for the key, or 0.
static uint32_t next_character(void) {
    SDL_Event next;
    if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) != 1 ||
        next.type != SDL_TEXTINPUT) {
        return 0;
    }
    return unicode_next(&(const char *){next.text.text});
}

static void handle_key(Events *events, SDL_Keysym key) {
    const uint32_t character = next_character();
    Keystroke stroke = keymap_stroke(key, character);
    // The text of a pad's key knows of a dead ^ before it, but without Num Lock there is no text.
    // SDL does not say which dead key it was, and only ^ makes sense before a number.
    const bool is_on_pad = (stroke >= '0' && stroke <= '9') || stroke == '.';
    if (is_on_pad && stroke != '.' && character != 0) {
        stroke = STROKE_NONE;
    } else if (is_on_pad && events->follows_dead_key) {
        keyboard_handle(events->app, '^');
    }
    if (stroke != STROKE_NONE) {
        events->follows_dead_key = false;
    } else if (keymap_is_for_text(key)) {
        events->follows_dead_key = character == 0 || events->follows_dead_key;
    }
    events->key_is_spent = stroke != STROKE_NONE || keymap_is_command(key);
    if (stroke == CONTROL('V')) {
        paste(events->app);
    } else if (stroke != STROKE_NONE) {
        keyboard_handle(events->app, stroke);
    }
}

static void handle_text(Events *events, const char *text) {
    while (*text && !events->key_is_spent) {
        const uint32_t character = unicode_next(&text);
        if (character == U'·' && events->follows_dead_key) { // otherwise it means times
            keyboard_handle(events->app, '^');
            keyboard_handle(events->app, '.');
        } else {
            keyboard_handle(events->app, character);
        }
    }
    events->key_is_spent = events->follows_dead_key = false;
}

static void point(Events *events, MouseAct act, int x, int y) {
    window_lay_out(events->window, events->app);
    pointer_handle(events->app, window_mouse_at(events->window, events->app, act, x, y));
}

static void handle_button(Events *events, const SDL_MouseButtonEvent *event) {
    if (event->button == SDL_BUTTON_LEFT) {
        point(events, event->state == SDL_PRESSED ? MOUSE_PRESS : MOUSE_RELEASE, event->x,
              event->y);
    }
}

static void handle_wheel(App *app, int notches) {
    Mouse mouse = app->mouse;
    mouse.act = notches > 0 ? MOUSE_WHEEL_UP : MOUSE_WHEEL_DOWN;
    for (int i = 0; i < abs(notches); i++) {
        pointer_handle(app, mouse);
    }
}

static void handle_window(Events *events, Uint8 change) {
    events->is_exposed = true;
    if (change == SDL_WINDOWEVENT_LEAVE) {
        point(events, MOUSE_MOVE, -1, -1);
    } else if (change == SDL_WINDOWEVENT_FOCUS_GAINED) {
        app_refresh(events->app);
    }
}

static void handle(Events *events, const SDL_Event *event) {
    App *app = events->app;
    switch (event->type) {
    case SDL_QUIT: app->is_finished = true; break;
    case SDL_KEYDOWN: handle_key(events, event->key.keysym); break;
    case SDL_KEYUP: events->key_is_spent = false; break;
    case SDL_TEXTINPUT: handle_text(events, event->text.text); break;
    case SDL_MOUSEMOTION: point(events, MOUSE_MOVE, event->motion.x, event->motion.y); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: handle_button(events, &event->button); break;
    case SDL_MOUSEWHEEL: handle_wheel(app, event->wheel.y); break;
    case SDL_WINDOWEVENT: handle_window(events, event->window.event); break;
    default: break;
    }
    if (app->has_copy) {
        app->has_copy = false;
        if (SDL_SetClipboardText(app_copied_text(app)) != 0) {
            app_complain(app, "The clipboard cannot be reached");
        }
    }
}

// The callback during long work. Other events stay in SDL's queue. Stopping drops what was typed
// ahead, as in a shell.
static bool attend(App *app, void *window) {
    enum { MOST_KEYS = 256 };
    SDL_PumpEvents();
    window_lay_out(window, app);
    window_draw(window, app, true);
    SDL_Event keys_down[MOST_KEYS];
    const int count = SDL_PeepEvents(keys_down, MOST_KEYS, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_KEYDOWN);
    for (int i = 0; i < count; i++) {
        const Keystroke stroke = keymap_stroke(keys_down[i].key.keysym, 0);
        if (stroke == STROKE_ESCAPE || stroke == STROKE_COPY) {
            SDL_FlushEvents(SDL_KEYDOWN, SDL_TEXTINPUT);
            return false;
        }
    }
    return !SDL_HasEvent(SDL_QUIT);
}

void events_run(Window *window, App *app) {
    Events events = {window, app, .is_exposed = true};
    app->attend = attend;
    app->front_end = window;
    while (!app->is_finished) {
        window_lay_out(window, app);
        window_draw(window, app, events.is_exposed);
        events.is_exposed = false;

        SDL_Event event;
        if (!SDL_WaitEventTimeout(&event, app_patience_ms(app))) {
            app_release(app);
            continue;
        }
        do {
            handle(&events, &event);
        } while (!app->is_finished && SDL_PollEvent(&event));
    }
}
