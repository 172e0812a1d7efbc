#include "ui/picture/layout.h"

// Before enlarging. The border is at its full width above and below, and may be thin at the sides.
enum {
    BORDER = 16,
    THIN_BORDER = 4,
    CLOSE_PITCH = GLYPH_SIZE - 1,
    PANE_WIDTH = PANE_COLUMNS * CLOSE_PITCH,
    LEAST_PANE_ROWS = 8,
    COVERING_ROWS = (SCREEN_KEYPAD_END - SCREEN_KEYPAD_TOP) * GLYPH_SIZE / LINE_HEIGHT - 1,
};

static int smaller(int a, int b) {
    return a < b ? a : b;
}

// The largest that the text can be beside a screen of this scale, or 0. It may be half as large,
// but not tiny.
static int text_scale_beside(Size window, int scale) {
    const int across = (window.width - (SCREEN_WIDTH + 3 * THIN_BORDER) * scale) / PANE_WIDTH;
    const int down = (window.height - (SCREEN_HEIGHT + 2 * BORDER) * scale) / HINT_HEIGHT;
    const int text_scale = smaller(scale, smaller(across, down));
    return text_scale >= larger((scale + 1) / 2, smaller(scale, 2)) ? text_scale : 0;
}

static int scale_with_pane_beside(Size window) {
    int scale = window.height / SCREEN_HEIGHT;
    while (scale > 0 && text_scale_beside(window, scale) == 0) {
        scale--;
    }
    return scale;
}

static Layout begin_layout(Size window, int columns, int scale, int text_scale, int pitch) {
    const int margins = columns == WIDE_COLUMNS ? 2 * THIN_BORDER : 0;
    const int hint_pitch =
        (columns * GLYPH_SIZE + margins) * text_scale <= window.width ? GLYPH_SIZE : CLOSE_PITCH;
    const Size hints = {columns * hint_pitch * text_scale, HINT_HEIGHT * text_scale};
    return (Layout){
        window,
        {.columns = columns, .screen_rows = SCREEN_KEYPAD_END},
        scale,
        text_scale,
        pitch,
        hint_pitch,
        .screen = {.width = SCREEN_WIDTH * scale, .height = SCREEN_HEIGHT * scale},
        .pane = {.width = PANE_COLUMNS * pitch * text_scale},
        .hints = {(window.width - hints.width) / 2, window.height - hints.height, hints.width,
                  hints.height},
    };
}

static void give_pane_rows(Layout *layout, int rows) {
    layout->arrangement.rows = smaller(layout->arrangement.pane_top + rows + 1, MOST_FRAME_ROWS);
    rows = layout->arrangement.rows - 1 - layout->arrangement.pane_top;
    layout->pane.height = (RIM + rows * LINE_HEIGHT + PANE_FOOT) * layout->text_scale;
}

static Layout with_pane_beside(Size window, int scale) {
    const int text_scale = larger(1, text_scale_beside(window, scale));
    Layout layout = begin_layout(window, WIDE_COLUMNS, scale, text_scale, CLOSE_PITCH);
    const int gap = (window.width - layout.screen.width - layout.pane.width) / 3;
    const int room = layout.hints.top;
    give_pane_rows(&layout, (room / text_scale - 2 * BORDER - RIM - PANE_FOOT) / LINE_HEIGHT);
    layout.arrangement.screen_rows = smaller(SCREEN_KEYPAD_END, layout.arrangement.rows - 1);

    const int between = smaller(gap, 2 * BORDER * scale);
    layout.screen.left = (window.width - layout.screen.width - between - layout.pane.width) / 2;
    layout.screen.top = (room - layout.screen.height) / 2;
    layout.pane.left = layout.screen.left + layout.screen.width + between;
    layout.pane.top = (room - layout.pane.height) / 2;
    return layout;
}

// The pane goes under the screen if there is room, and otherwise over its keypad.
static Layout with_one_column(Size window, int scale) {
    Layout layout = begin_layout(window, NARROW_COLUMNS, scale, scale, GLYPH_SIZE);
    const int room = layout.hints.top;
    const int rows = (room / scale - SCREEN_HEIGHT - 2 * BORDER) / LINE_HEIGHT;
    const bool covers = rows < LEAST_PANE_ROWS;
    layout.arrangement.pane_covers_keypad = covers;
    layout.arrangement.pane_top = covers ? SCREEN_KEYPAD_TOP : SCREEN_KEYPAD_END;
    give_pane_rows(&layout, covers ? COVERING_ROWS : rows);
    layout.arrangement.screen_rows = smaller(SCREEN_KEYPAD_END, layout.arrangement.rows - 1);

    const int below = covers ? 0 : THIN_BORDER * scale + layout.pane.height;
    layout.screen.left = layout.pane.left = (window.width - layout.screen.width) / 2;
    layout.screen.top = (room - layout.screen.height - below) / 2;
    layout.pane.top = layout.screen.top + layout.screen.height + below - layout.pane.height;
    return layout;
}

static int scale_alone(Size window) {
    return larger(1, smaller(window.width / SCREEN_WIDTH, window.height / LEAST_HEIGHT));
}

Layout layout_upright(Size window) {
    return with_one_column(window, scale_alone(window));
}

// At scale 1 the text is tiny, so the pane moves from beside the screen if that allows a larger
// scale.
Layout layout_in(Size window) {
    const int beside = scale_with_pane_beside(window);
    const int alone = scale_alone(window);
    return beside > 1 || beside == alone ? with_pane_beside(window, beside)
                                         : with_one_column(window, alone);
}

Size layout_size_at(int scale) {
    return (Size){(SCREEN_WIDTH + PANE_WIDTH + 3 * BORDER) * scale,
                  (LEAST_HEIGHT + 2 * BORDER) * scale};
}

int layout_scale_for(Size screen) {
    const Size least = layout_size_at(1);
    const int scale = smaller(screen.width * 3 / 4 / least.width, screen.height / least.height);
    return scale >= 2 ? scale : larger(1, smaller(2, scale_with_pane_beside(screen)));
}
