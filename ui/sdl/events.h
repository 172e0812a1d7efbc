// Passes SDL's events on to the app.
#ifndef UI_SDL_EVENTS_H
#define UI_SDL_EVENTS_H

#include "ui/sdl/window.h"

// Returns when the user quits.
void events_run(Window *window, App *app);

#endif
