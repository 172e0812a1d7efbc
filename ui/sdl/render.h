// Enlarges a picture's pieces into their places, in a window or a screenshot.
#ifndef UI_SDL_RENDER_H
#define UI_SDL_RENDER_H

#include <SDL.h>

#include "ui/picture/picture.h"

// On failure, SDL_GetError() says why.
bool render_picture(SDL_Renderer *renderer, const Picture *picture);

#endif
