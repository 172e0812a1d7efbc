// The canvas: where the picture's pieces go on it, and what is under a point of it.
#ifndef UI_WEB_SURFACE_H
#define UI_WEB_SURFACE_H

#include "ui/picture/picture.h"

// A C64 pixel is layout.scale device pixels wide. On a phone it is taller than that, so that the
// buttons suit a finger; the layout is then that of a window which is as much less tall.
typedef struct {
    Size size; // in device pixels
    Layout layout;
    int pixel_height;
    int top; // of the layout
} Surface;

// The ratio is that of device pixels to CSS pixels.
Surface surface_of(Size size, double pixel_ratio);

void surface_draw(const Surface *surface, const App *app);

Mouse surface_mouse_at(const Surface *surface, const App *app, MouseAct act, int x, int y);

// Of a row of the pane, in device pixels.
int surface_line_height(const Surface *surface);

#endif
