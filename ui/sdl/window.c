#include "ui/sdl/window.h"

#include <string.h>

#include "ui/sdl/images.h"

static bool driver_is(const char *name) {
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

// SDL's defaults are those of a game.
static void behave_as_a_desktop_program(void) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_setenv("SDL_VIDEO_X11_WMCLASS", "c64calc", 0);
    SDL_setenv("SDL_VIDEO_WAYLAND_WMCLASS", "c64calc", 0);
}

// Without a display, SDL falls back on a driver that shows nothing.
static bool find_display(void) {
    return SDL_Init(SDL_INIT_VIDEO) == 0 &&
           (SDL_getenv("SDL_VIDEODRIVER") || !(driver_is("offscreen") || driver_is("dummy")));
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
    if (window->renderer) {
        window->texture = SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB24,
                                            SDL_TEXTUREACCESS_STATIC, WIDE_WIDTH, PICTURE_HEIGHT);
    }
    return window->texture != NULL;
}

bool window_open(Window *window, int scale, Problem *problem) {
    behave_as_a_desktop_program();
    if (!find_display()) {
        return problem_set(problem, "there is no display to open a window on. Run c64calc without "
                                    "'gui' for the same calculator in this terminal.");
    }
    if (!create(window, opening_size(scale))) {
        return problem_set(problem, "cannot open a window: %s", SDL_GetError());
    }
    SDL_SetTextureScaleMode(window->texture, SDL_ScaleModeNearest);
    SDL_SetWindowMinimumSize(window->handle, NARROW_WIDTH, PICTURE_HEIGHT);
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
    SDL_GetRendererOutputSize(window->renderer, &window->pixels.width, &window->pixels.height);
    window->layout = layout_in(window->pixels);
    picture_lay_out(app, window->layout.columns);
}

void window_draw(Window *window, const App *app, bool is_forced) {
    static Picture fresh;
    picture_draw(&fresh, app);
    if (!is_forced && memcmp(fresh.pixels, window->picture.pixels, sizeof fresh.pixels) == 0) {
        return;
    }
    window->picture = fresh;

    Layout layout = window->layout;
    SDL_Rect from = {0, 0, fresh.width, PICTURE_HEIGHT};
    SDL_Rect to = {layout.left, layout.top, from.w * layout.scale, from.h * layout.scale};
    SDL_UpdateTexture(window->texture, NULL, fresh.pixels, sizeof fresh.pixels[0]);
    SDL_SetRenderDrawColor(window->renderer, fresh.border.red, fresh.border.green,
                           fresh.border.blue, SDL_ALPHA_OPAQUE);
    SDL_RenderClear(window->renderer);
    SDL_RenderCopy(window->renderer, window->texture, &from, &to);
    SDL_RenderPresent(window->renderer);
}

Mouse window_mouse_at(const Window *window, const App *app, MouseAct act, int x, int y) {
    Size size = {1, 1};
    SDL_GetWindowSize(window->handle, &size.width, &size.height);
    x = x * window->pixels.width / size.width - window->layout.left;
    y = y * window->pixels.height / size.height - window->layout.top;
    int scale = window->layout.scale;
    return picture_mouse_at(app, act, x / scale, y / scale);
}
