// Image files: the icon that comes in, and the screenshot that goes out.
#ifndef UI_SDL_IMAGES_H
#define UI_SDL_IMAGES_H

#include <SDL.h>

#include "ui/picture/picture.h"

// The caller frees it. NULL if there is no memory for it.
SDL_Surface *images_icon(void);

// Writes what a window of this size shows: as a PNG, unless the name ends in .bmp.
bool images_save(const Picture *picture, Size size, const char *path, Problem *problem);

#endif
