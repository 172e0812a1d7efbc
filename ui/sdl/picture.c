#include "ui/sdl/picture.h"

#include "ui/view/view.h"

// How far a button's face reaches into the cells around its label.
enum { FACE_MARGIN = 3 };

// Running text has a pixel more above and below each glyph. The pane is level with the calculator,
// and has a rim in the colours of its first and last rows.
enum {
    LINE_HEIGHT = GLYPH_SIZE + 2,
    RIM = 2,
    SIDE_MARGIN = GLYPH_SIZE - FACE_MARGIN,
    PANE_BOTTOM = (SCREEN_HINT_ROW - 1) * GLYPH_SIZE + FACE_MARGIN - RIM,
};

typedef struct {
    int left, top, right, bottom; // the last two are just outside
} Box;

static bool holds(Box box, int x, int y) {
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

static void fill(Picture *picture, Box box, int colour) {
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            picture->pixels[y][x] = video_palette[colour];
        }
    }
}

static void draw_pixel_row(Picture *picture, int left, int y, uint8_t bits, int colour) {
    for (int x = 0; x < GLYPH_SIZE; x++) {
        if (bits << x & 0x80) {
            picture->pixels[y][left + x] = video_palette[colour];
        }
    }
}

static void draw_glyph(Picture *picture, const Machine *machine, int left, int top,
                       VideoCell glyph) {
    for (int line = 0; line < GLYPH_SIZE; line++) {
        draw_pixel_row(picture, left, top + line, video_glyph_row(machine, glyph.code, line),
                       glyph.colour);
    }
}

static VideoCell glyph_of(const Cell *cell) {
    return (VideoCell){(uint8_t)cell->ascii, (uint8_t)cell->style.ink};
}

static void draw_screen(Picture *picture, const Machine *machine) {
    fill(picture, (Box){0, 0, NARROW_WIDTH, SCREEN_HINT_ROW * GLYPH_SIZE},
         video_background(machine));
    for (int row = 0; row < SCREEN_HINT_ROW; row++) {
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            draw_glyph(picture, machine, column * GLYPH_SIZE, row * GLYPH_SIZE,
                       video_cell(machine, row, column));
        }
    }
}

static Box face_of(Button button) {
    return (Box){button.column * GLYPH_SIZE - FACE_MARGIN, button.row * GLYPH_SIZE - FACE_MARGIN,
                 (button.column + button.width) * GLYPH_SIZE + FACE_MARGIN,
                 (button.row + 1) * GLYPH_SIZE + FACE_MARGIN};
}

// The C64 can only light a label's own cells. Here the light fills the face.
static void light_button(Picture *picture, const App *app, Button button) {
    const Machine *machine = &app->session.calculator.machine;
    const Cell *label = &app->frame.cells[button.row][button.column];
    if (!label->is_screen || label->style.paper == video_background(machine)) {
        return;
    }
    Box face = face_of(button);
    int colour = (int)label->style.paper;
    fill(picture, (Box){face.left + 1, face.top, face.right - 1, face.bottom}, colour);
    fill(picture, (Box){face.left, face.top + 1, face.right, face.bottom - 1}, colour);
    for (int i = 0; i < button.width; i++) {
        draw_glyph(picture, machine, (button.column + i) * GLYPH_SIZE, button.row * GLYPH_SIZE,
                   glyph_of(&label[i]));
    }
}

// All that a row of text covers, without its rim.
static Box box_of_row(const Frame *frame, int row) {
    bool is_hint = row == SCREEN_HINT_ROW;
    int margin = frame->columns == NARROW_COLUMNS ? SIDE_MARGIN : 0;
    int left = is_hint ? SIDE_MARGIN : (frame->columns - PANE_COLUMNS) * GLYPH_SIZE + margin;
    int top = is_hint ? PICTURE_HEIGHT - LINE_HEIGHT
                      : PANE_BOTTOM - (SCREEN_HINT_ROW - row) * LINE_HEIGHT;
    return (Box){left, top, frame->columns * GLYPH_SIZE - margin, top + LINE_HEIGHT};
}

static void draw_text_row(Picture *picture, const App *app, int row) {
    Box box = box_of_row(&app->frame, row);
    int top = box.top;
    if (row == app->frame.first_text_row && row != SCREEN_HINT_ROW) {
        top -= app->frame.columns == NARROW_COLUMNS ? 2 * RIM : RIM;
    }
    int bottom = box.bottom + (row == SCREEN_HINT_ROW - 1 ? RIM : 0);
    for (int column = box.left / GLYPH_SIZE; column < app->frame.columns; column++) {
        const Cell *cell = &app->frame.cells[row][column];
        int left = column * GLYPH_SIZE;
        int right = left + GLYPH_SIZE;
        fill(picture,
             (Box){left < box.left ? box.left : left, top, right > box.right ? box.right : right,
                   bottom},
             (int)cell->style.paper);
        if (cell->character == SCROLL_THUMB) {
            fill(picture, (Box){box.right - 3, box.top, box.right, box.bottom},
                 (int)cell->style.ink);
        } else {
            draw_glyph(picture, &app->session.calculator.machine, left, box.top + 1,
                       glyph_of(cell));
        }
    }
}

void picture_lay_out(App *app, int columns) {
    app->frame.is_loose = true;
    view_draw(app, columns);
}

void picture_draw(Picture *picture, const App *app) {
    const Machine *machine = &app->session.calculator.machine;
    picture->width = app->frame.columns * GLYPH_SIZE;
    picture->border = video_palette[video_border(machine)];
    fill(picture, (Box){0, 0, WIDE_WIDTH, PICTURE_HEIGHT}, video_border(machine));
    draw_screen(picture, machine);
    for (int i = 0; i < KEYPAD_BUTTONS; i++) {
        light_button(picture, app, keypad_button(i));
    }
    for (int row = app->frame.first_text_row; row < FRAME_ROWS; row++) {
        draw_text_row(picture, app, row);
    }
}

Mouse picture_mouse_at(const App *app, MouseAct act, int x, int y) {
    for (int row = app->frame.first_text_row; row < FRAME_ROWS; row++) {
        if (holds(box_of_row(&app->frame, row), x, y)) {
            return (Mouse){act, row, x / GLYPH_SIZE};
        }
    }
    for (int i = 0; i < KEYPAD_BUTTONS; i++) {
        Button button = keypad_button(i);
        if (holds(face_of(button), x, y) && app->frame.cells[button.row][button.column].is_screen) {
            return (Mouse){act, button.row, button.column};
        }
    }
    return (Mouse){act, -1, -1};
}
