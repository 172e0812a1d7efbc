#include "ui/web/surface.h"

#include <assert.h>

#include "ui/web/browser.h"

enum {
    NARROW_WIDTH = 640,      // in CSS pixels; too little for the pane beside the screen
    FINGER_PIXEL_HEIGHT = 2, // in CSS pixels, which makes a small button 32 high
    MOST_STRETCH = 2,
    UPRIGHT_HEIGHT = LEAST_HEIGHT + 12 * LINE_HEIGHT, // in C64 pixels, with a pane underneath
};

// The pane is as tall as the screen and has the same letters, unless that would make both tiny.
static Layout side_by_side(Size size) {
    const Layout fullest = layout_in(size);
    for (int scale = fullest.scale; scale >= 2; scale--) {
        const int height = clamp(layout_size_at(scale).height, 0, size.height);
        const Layout layout = layout_in((Size){size.width, height});
        if (layout.text_scale == scale) {
            return layout;
        }
    }
    return fullest;
}

Surface surface_of(Size size, double pixel_ratio) {
    size.width = size.width < SCREEN_WIDTH ? SCREEN_WIDTH : size.width;
    size.height = size.height < LEAST_HEIGHT ? LEAST_HEIGHT : size.height;
    if (size.width > size.height && size.width >= NARROW_WIDTH * pixel_ratio) {
        const Layout layout = side_by_side(size);
        return (Surface){size, layout, layout.scale, (size.height - layout.window.height) / 2};
    }
    const int scale = layout_upright(size).scale;
    assert(scale > 0);
    const int wanted = clamp((int)(FINGER_PIXEL_HEIGHT * pixel_ratio), 0, MOST_STRETCH * scale);
    const int pixel_height = clamp(size.height / UPRIGHT_HEIGHT, scale, wanted);
    const Size squeezed = {size.width, size.height * scale / pixel_height};
    return (Surface){size, layout_upright(squeezed), pixel_height, 0};
}

static int stretched(const Surface *surface, int height) {
    return height * surface->pixel_height / surface->layout.scale;
}

static void paint_piece(const Surface *surface, const Picture *picture, Piece piece) {
    static struct {
        Rgb colour;
        uint8_t opacity;
    } pixels[PICTURE_HEIGHT * PICTURE_WIDTH];
    const Box from = piece.from;
    for (int y = 0, i = 0; y < from.height; y++) {
        for (int x = 0; x < from.width; x++, i++) {
            pixels[i].colour = video_palette[picture->pixels[from.top + y][from.left + x]];
            pixels[i].opacity = UINT8_MAX;
        }
    }
    browser_paint(pixels, from.width, from.height, piece.to.left,
                  surface->top + stretched(surface, piece.to.top), piece.to.width,
                  stretched(surface, piece.to.height));
}

void surface_draw(const Surface *surface, const App *app) {
    static Picture picture;
    picture_draw(&picture, app, &surface->layout);
    const Rgb border = video_palette[picture.border];
    browser_clear(surface->size.width, surface->size.height,
                  (uint32_t)(border.red << 16 | border.green << 8 | border.blue));
    for (int i = 0; i < PIECE_COUNT; i++) {
        if (picture.pieces[i].from.height > 0) {
            paint_piece(surface, &picture, picture.pieces[i]);
        }
    }
}

Mouse surface_mouse_at(const Surface *surface, const App *app, MouseAct act, int x, int y) {
    return picture_mouse_at(app, &surface->layout, act, x,
                            (y - surface->top) * surface->layout.scale / surface->pixel_height);
}

int surface_line_height(const Surface *surface) {
    return stretched(surface, LINE_HEIGHT * surface->layout.text_scale);
}
