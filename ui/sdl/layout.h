// Where the picture goes in a window. It is only ever enlarged by a whole number, so it stays
// crisp.
#ifndef UI_SDL_LAYOUT_H
#define UI_SDL_LAYOUT_H

enum { LARGEST_SCALE = 12 };

typedef struct {
    int width, height;
} Size;

typedef struct {
    int columns; // of the frame
    int scale;
    int left, top;
} Layout;

Layout layout_in(Size window);

// The size of the picture with its pane and its border.
Size layout_size_at(int scale);

// The scale that suits a screen of this size.
int layout_scale_for(Size screen);

#endif
