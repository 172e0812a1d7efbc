#include "ui/sdl/layout.h"

#include "ui/sdl/picture.h"

static int largest_scale(Size room, int width) {
    int across = room.width / width;
    int down = room.height / PICTURE_HEIGHT;
    return across < down ? across : down;
}

Layout layout_in(Size window) {
    int wide = largest_scale(window, WIDE_WIDTH);
    int narrow = largest_scale(window, NARROW_WIDTH);

    // At scale 1 the text is tiny, so the pane gives way if that makes the rest larger.
    bool has_pane = wide > 1 || (wide == 1 && narrow == 1);
    Layout layout = {.columns = has_pane ? WIDE_COLUMNS : NARROW_COLUMNS, .scale = wide};
    if (!has_pane) {
        layout.scale = narrow > 1 ? narrow : 1;
    }
    layout.left = (window.width - layout.columns * GLYPH_SIZE * layout.scale) / 2;
    layout.top = (window.height - PICTURE_HEIGHT * layout.scale) / 2;
    return layout;
}

Size layout_size_at(int scale) {
    return (Size){(WIDE_WIDTH + 2 * PICTURE_BORDER) * scale,
                  (PICTURE_HEIGHT + 2 * PICTURE_BORDER) * scale};
}

int layout_scale_for(Size screen) {
    int scale = largest_scale((Size){screen.width * 3 / 4, screen.height}, WIDE_WIDTH);
    if (scale >= 2) {
        return scale;
    }
    return largest_scale(screen, WIDE_WIDTH) >= 2 ? 2 : 1;
}
