#include "ui/picture/picture.h"

#include <string.h>

enum { HINTS_TOP = SCREEN_HEIGHT, PANE_TOP = HINTS_TOP + HINT_HEIGHT, THUMB_WIDTH = 4 };

static bool holds(Box box, int x, int y) {
    return x >= box.left && x < box.left + box.width && y >= box.top && y < box.top + box.height;
}

static void fill(Picture *picture, Box box, int colour) {
    for (int y = box.top; y < box.top + box.height; y++) {
        memset(&picture->pixels[y][box.left], colour, (size_t)box.width);
    }
}

static void draw_pixel_row(Picture *picture, int left, int y, uint8_t bits, int colour) {
    for (int x = 0; x < GLYPH_SIZE; x++) {
        if (bits << x & 0x80) {
            picture->pixels[y][left + x] = (uint8_t)colour;
        }
    }
}

// Small buttons share the row between them, so a C64 can light only the row of a label. Here each
// half of a shared row goes with its own button.
static int colour_at(const Machine *machine, int row, int column, int line) {
    const VideoCell cell = video_cell(machine, row, column);
    if (!screen_is_shared_edge(cell.code)) {
        return cell.colour;
    }
    const VideoCell label = video_cell(machine, row + (line < GLYPH_SIZE / 2 ? -1 : 1), column);
    return label.colour == PROGRAM_MENU_COLOUR ? cell.colour : label.colour;
}

static void draw_screen(Picture *picture, const Machine *machine, int rows) {
    fill(picture, (Box){0, 0, SCREEN_WIDTH, SCREEN_HEIGHT}, video_background(machine));
    for (int column = 0; column < SCREEN_COLUMNS; column++) {
        const int left = column * GLYPH_SIZE;
        fill(picture, (Box){left, 0, GLYPH_SIZE, RIM}, video_cell(machine, 0, column).colour);
        for (int y = 0; y < rows * GLYPH_SIZE; y++) {
            const int row = y / GLYPH_SIZE;
            const int line = y % GLYPH_SIZE;
            draw_pixel_row(picture, left, RIM + y,
                           video_glyph_row(machine, video_cell(machine, row, column).code, line),
                           colour_at(machine, row, column, line));
        }
    }
}

// The glyph starts at `top`. The character set has its ink as 0.
static void draw_text_cell(Picture *picture, const Machine *machine, const Cell *cell, Box box,
                           int top) {
    const int ink = (int)cell->style.ink;
    fill(picture, box, (int)cell->style.paper);
    if (cell->character == SCROLL_THUMB) {
        fill(picture,
             (Box){box.left + box.width - THUMB_WIDTH - 1, box.top, THUMB_WIDTH, box.height}, ink);
    } else {
        const uint8_t code = screen_code_for(cell->character, cell->ascii);
        for (int line = 0; line < GLYPH_SIZE; line++) {
            draw_pixel_row(picture, box.left, top + line,
                           (uint8_t)~video_glyph_row(machine, code, line), ink);
        }
    }
}

static void draw_text_row(Picture *picture, const App *app, int row, int first_column, Box box,
                          int top) {
    for (int column = first_column; column < app->frame.arrangement.columns; column++) {
        draw_text_cell(picture, &app_shown(app)->machine, &app->frame.cells[row][column], box, top);
        box.left += box.width;
    }
}

// The frame has the input line in place of some of the C64's cells. Where there is a free row under
// it, it moves down a little, to stand clear of the status line and have a margin.
static void draw_over_panel(Picture *picture, const App *app) {
    enum { DROP = 4, MARGIN = 2 };
    const Calculator *calculator = app_shown(app);
    const int line_row = screen_expression_row(calculator);
    const bool has_room = screen_display_row(calculator) - line_row > 2;
    for (int row = SCREEN_KEYPAD_TOP - 1; row >= line_row; row--) {
        const int top = RIM + row * GLYPH_SIZE + (has_room && row <= line_row + 1 ? DROP : 0);
        const int margin = has_room && row == line_row ? MARGIN : 0;
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            const Cell *cell = &app->frame.cells[row][column];
            const Box box = {column * GLYPH_SIZE, top - margin, GLYPH_SIZE,
                             GLYPH_SIZE + margin + margin / 2};
            if (!cell->is_screen && row < app->frame.arrangement.screen_rows) {
                fill(picture, (Box){box.left, RIM + row * GLYPH_SIZE, GLYPH_SIZE, GLYPH_SIZE},
                     video_cell(&calculator->machine, row, 0).colour);
                draw_text_cell(picture, &calculator->machine, cell, box, top);
            }
        }
    }
}

// Over the keypad, that is only as much as there is to show.
static Box pane_box(const App *app, const Layout *layout) {
    const int line = LINE_HEIGHT * layout->text_scale;
    Box box = layout->pane;
    int row = layout->arrangement.pane_top;
    for (; app->frame.cells[row][frame_pane_left(&app->frame)].is_screen; row++) {
        box.top += line;
        box.height -= line;
    }
    box.height = row < frame_hint_row(&app->frame) ? box.height : 0;
    return box;
}

static Piece piece_for(Box to, int top, int scale) {
    return (Piece){{0, top, to.width / scale, to.height / scale}, to};
}

void picture_draw(Picture *picture, const App *app, const Layout *layout) {
    const Machine *machine = &app_shown(app)->machine;
    picture->border = video_border(machine);
    picture->pieces[SCREEN_PIECE] = piece_for(layout->screen, 0, layout->scale);
    picture->pieces[PANE_PIECE] = piece_for(pane_box(app, layout), PANE_TOP, layout->text_scale);
    picture->pieces[HINTS_PIECE] = piece_for(layout->hints, HINTS_TOP, layout->text_scale);

    const bool is_covered = layout->arrangement.pane_covers_keypad &&
                            picture->pieces[PANE_PIECE].to.height == layout->pane.height;
    draw_screen(picture, machine, is_covered ? SCREEN_KEYPAD_TOP : SCREEN_KEYPAD_END);
    draw_over_panel(picture, app);
    const int hint_row = frame_hint_row(&app->frame);
    const int rows = picture->pieces[PANE_PIECE].from.height / LINE_HEIGHT;
    for (int row = 0; row < rows; row++) {
        const int top = PANE_TOP + RIM + row * LINE_HEIGHT;
        const int above = row == 0 ? RIM : 0;
        const int below = row == rows - 1 ? PANE_FOOT : 0;
        draw_text_row(picture, app, hint_row - rows + row, frame_pane_left(&app->frame),
                      (Box){0, top - above, layout->pane_pitch, above + LINE_HEIGHT + below},
                      top + 1 - above / 2);
    }
    draw_text_row(picture, app, hint_row, 0, (Box){0, HINTS_TOP, layout->hint_pitch, HINT_HEIGHT},
                  HINTS_TOP + RIM);
}

Mouse picture_mouse_at(const App *app, const Layout *layout, MouseAct act, int x, int y) {
    const int hint_row = frame_hint_row(&app->frame);
    const bool is_in_pane = holds(pane_box(app, layout), x, y);
    if (is_in_pane || app->held.kind == TARGET_SCROLL_BAR) {
        const int line = (y - layout->pane.top) / layout->text_scale - RIM;
        const int row = layout->arrangement.pane_top + line / LINE_HEIGHT;
        const int column = (x - layout->pane.left) / layout->text_scale / layout->pane_pitch;
        return (Mouse){act, row < hint_row ? row : hint_row - 1,
                       is_in_pane ? frame_pane_left(&app->frame) + column : -1, false};
    }
    if (holds(layout->hints, x, y)) {
        return (Mouse){act, hint_row,
                       (x - layout->hints.left) / layout->text_scale / layout->hint_pitch, false};
    }
    if (holds(layout->screen, x, y)) {
        const int line = (y - layout->screen.top) / layout->scale - RIM;
        return (Mouse){act, line / (GLYPH_SIZE / 2),
                       (x - layout->screen.left) / layout->scale / GLYPH_SIZE, true};
    }
    return (Mouse){act, -1, -1, false};
}
