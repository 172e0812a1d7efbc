// Where the C64's screen, the pane and the hint line go in a window. Each is only ever enlarged by
// a whole number, so it stays crisp. Around them is the C64's border.
#ifndef UI_PICTURE_LAYOUT_H
#define UI_PICTURE_LAYOUT_H

#include "emu/video.h"
#include "ui/session/frame.h"

enum { LARGEST_SCALE = 12 };

// Before enlarging.
enum {
    RIM = 3, // above the screen's rows and the pane's, so that no text touches the border
    PANE_FOOT = 5,
    SCREEN_WIDTH = SCREEN_COLUMNS * GLYPH_SIZE,
    SCREEN_HEIGHT = SCREEN_KEYPAD_END * GLYPH_SIZE + RIM + 1,
    LINE_HEIGHT = GLYPH_SIZE + 2, // of running text
    HINT_HEIGHT = LINE_HEIGHT + 4,
    LEAST_HEIGHT = SCREEN_HEIGHT + HINT_HEIGHT,
};

typedef struct {
    int width, height;
} Size;

typedef struct {
    int left, top, width, height;
} Box;

typedef struct {
    Size window;
    Arrangement arrangement;
    int scale, text_scale;
    int pane_pitch, hint_pitch; // from one letter to the next, before enlarging
    Box screen, pane, hints;
} Layout;

Layout layout_in(Size window);

// For a tall or narrow window: the pane is never beside the screen.
Layout layout_upright(Size window);

// The size of a window that has everything at this scale.
Size layout_size_at(int scale);

// The scale that suits a screen of this size.
int layout_scale_for(Size screen);

#endif
