// The window on the desktop.
#ifndef UI_SDL_WINDOW_H
#define UI_SDL_WINDOW_H

#include <SDL.h>

#include "ui/picture/layout.h"
#include "ui/picture/picture.h"

typedef struct {
    SDL_Window *handle;
    SDL_Renderer *renderer;
    Layout layout; // in pixels, of which a HiDPI screen has more than the window's size says
    Picture picture;
} Window;

// With a scale of 0 it picks one for the screen. Close it even if this fails.
bool window_open(Window *window, int scale, Problem *problem);
void window_close(Window *window);

// Brings the app's frame up to date for the window's size.
void window_lay_out(Window *window, App *app);

// Unless forced, it leaves the screen alone if the picture is as it was.
void window_draw(Window *window, const App *app, bool is_forced);

Mouse window_mouse_at(const Window *window, const App *app, MouseAct act, int x, int y);

#endif
