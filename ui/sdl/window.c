#include "ui/sdl/window.h"

#include <string.h>

#include "ui/sdl/images.h"
#include "ui/sdl/render.h"
#include "ui/view/view.h"

static bool driver_is(const char *name) {
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

// Overrides SDL's defaults, which are those of a game.
static void behave_as_a_desktop_program(void) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_setenv("SDL_VIDEO_X11_WMCLASS", "c64calc", 0);
    SDL_setenv("SDL_VIDEO_WAYLAND_WMCLASS", "c64calc", 0);
}

// Fails if there is no display. SDL would fall back on a driver that shows nothing, which is
// accepted only if it was asked for.
static bool find_display(Problem *problem) {
    static const char advice[] =
        "Run c64calc without 'gui' for the same calculator in this terminal.";
    const char *wanted = SDL_getenv("SDL_VIDEODRIVER");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return problem_set(problem, "cannot open a window: %s. %s", SDL_GetError(), advice);
    }
    return (wanted && *wanted) ||
           !(driver_is("offscreen") || driver_is("dummy") || driver_is("evdev")) ||
           problem_set(problem, "there is no display to open a window on. %s", advice);
}

static Size opening_size(int scale) {
    SDL_Rect screen;
    if (scale > 0 || SDL_GetDisplayUsableBounds(0, &screen) != 0) {
        return layout_size_at(scale > 0 ? scale : 1);
    }
    Size size = layout_size_at(layout_scale_for((Size){screen.w, screen.h}));
    size.width = SDL_min(size.width, screen.w);
    return size;
}

static bool create(Window *window, Size size) {
    // X11 takes plain pixels, so no GPU driver need be loaded. Elsewhere SDL picks what works.
    Uint32 rendering = driver_is("x11") ? SDL_RENDERER_SOFTWARE : 0;
    if (rendering) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    window->handle =
        SDL_CreateWindow("c64calc", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, size.width,
                         size.height, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    window->renderer = window->handle ? SDL_CreateRenderer(window->handle, -1, rendering) : NULL;
    return window->renderer != NULL;
}

bool window_open(Window *window, int scale, Problem *problem) {
    behave_as_a_desktop_program();
    if (!find_display(problem)) {
        return false;
    }
    if (!create(window, opening_size(scale))) {
        return problem_set(problem, "cannot open a window: %s", SDL_GetError());
    }
    SDL_SetWindowMinimumSize(window->handle, SCREEN_WIDTH, LEAST_HEIGHT);
    SDL_Surface *icon = images_icon();
    SDL_SetWindowIcon(window->handle, icon);
    SDL_FreeSurface(icon);
    return true;
}

void window_close(Window *window) {
    // SDL wakes itself through a second X connection. If such a message is still on its way when
    // the window goes, Xlib ends the program with an error. So there the window goes with the
    // process.
    if (window->handle && driver_is("x11")) {
        return;
    }
    if (window->renderer) {
        SDL_DestroyRenderer(window->renderer);
    }
    if (window->handle) {
        SDL_DestroyWindow(window->handle);
    }
    SDL_Quit();
}

void window_lay_out(Window *window, App *app) {
    Size pixels = {1, 1};
    SDL_GetRendererOutputSize(window->renderer, &pixels.width, &pixels.height);
    window->layout = layout_in(pixels);
    app->frame.arrangement = window->layout.arrangement;
    view_draw(app);
}

void window_draw(Window *window, const App *app, bool is_forced) {
    static Picture fresh;
    picture_draw(&fresh, app, &window->layout);
    if (is_forced || memcmp(&fresh, &window->picture, sizeof fresh) != 0) {
        window->picture = fresh;
        render_picture(window->renderer, &fresh);
    }
}

Mouse window_mouse_at(const Window *window, const App *app, MouseAct act, int x, int y) {
    Size size = {1, 1};
    SDL_GetWindowSize(window->handle, &size.width, &size.height);
    const Layout *layout = &window->layout;
    return picture_mouse_at(app, layout, act, x * layout->window.width / size.width,
                            y * layout->window.height / size.height);
}
