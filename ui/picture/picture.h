// The frame in pixels, at the C64's own size: its screen from the video chip, and all else in the
// same character set.
#ifndef UI_PICTURE_PICTURE_H
#define UI_PICTURE_PICTURE_H

#include "ui/picture/layout.h"
#include "ui/session/app.h"

// A box of the picture, and where it goes in the window.
typedef struct {
    Box from, to;
} Piece;

enum { SCREEN_PIECE, PANE_PIECE, HINTS_PIECE, PIECE_COUNT };

// The pieces lie one under the other.
enum {
    PICTURE_WIDTH = WIDE_COLUMNS * GLYPH_SIZE,
    PICTURE_HEIGHT = LEAST_HEIGHT + RIM + MOST_FRAME_ROWS * LINE_HEIGHT + PANE_FOOT,
};

// Colours are indexes into video_palette.
typedef struct {
    Piece pieces[PIECE_COUNT];
    int border;
    uint8_t pixels[PICTURE_HEIGHT][PICTURE_WIDTH];
} Picture;

void picture_draw(Picture *picture, const App *app, const Layout *layout);

// What a pixel of the window belongs to.
Mouse picture_mouse_at(const App *app, const Layout *layout, MouseAct act, int x, int y);

#endif
