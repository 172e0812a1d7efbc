// The frame in pixels, at the C64's own size: its screen from the video chip, and all else in the
// same character set.
#ifndef UI_SDL_PICTURE_H
#define UI_SDL_PICTURE_H

#include "emu/video.h"
#include "ui/session/app.h"

enum {
    NARROW_WIDTH = NARROW_COLUMNS * GLYPH_SIZE,
    WIDE_WIDTH = WIDE_COLUMNS * GLYPH_SIZE,
    PICTURE_HEIGHT = FRAME_ROWS * GLYPH_SIZE,
    PICTURE_BORDER = GLYPH_SIZE, // left around it, where there is room
};

typedef struct {
    int width;
    Rgb border;
    Rgb pixels[PICTURE_HEIGHT][WIDE_WIDTH];
} Picture;

// Brings the app's frame up to date.
void picture_lay_out(App *app, int columns);

void picture_draw(Picture *picture, const App *app);

// The cell that a pixel belongs to. All of a button's face belongs to its label.
Mouse picture_mouse_at(const App *app, MouseAct act, int x, int y);

#endif
