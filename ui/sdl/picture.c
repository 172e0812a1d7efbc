#include "ui/sdl/picture.h"

// How far a button's face reaches into the cells around its label.
enum { FACE_MARGIN = 3 };

typedef struct {
    int left, top, right, bottom; // the last two are just outside
} Box;

static Box face_of(Button button) {
    return (Box){button.column * GLYPH_SIZE - FACE_MARGIN, button.row * GLYPH_SIZE - FACE_MARGIN,
                 (button.column + button.width) * GLYPH_SIZE + FACE_MARGIN,
                 (button.row + 1) * GLYPH_SIZE + FACE_MARGIN};
}

static bool holds(Box box, int x, int y) {
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

static const Cell *label_of(const App *app, Button button) {
    const Cell *cell = &app->frame.cells[button.row][button.column];
    return cell->is_screen ? cell : NULL;
}

static uint8_t glyph_row(const Machine *machine, const Cell *cell, int line) {
    return cell->character == SCROLL_THUMB ? 0x1C
                                           : video_glyph_row(machine, (uint8_t)cell->ascii, line);
}

static void draw_cell(Picture *picture, const App *app, int row, int column) {
    const Machine *machine = &app->desk.calculator.machine;
    const Cell *cell = &app->frame.cells[row][column];
    bool is_video = cell->is_screen && !cell->is_highlighted;
    VideoCell video = is_video ? video_cell(machine, row, column) : (VideoCell){0};
    Rgb ink = video_palette[is_video ? video.colour : cell->style.ink];
    Rgb paper = video_palette[is_video ? video_background(machine) : cell->style.paper];
    for (int line = 0; line < GLYPH_SIZE; line++) {
        uint8_t bits =
            is_video ? video_glyph_row(machine, video.code, line) : glyph_row(machine, cell, line);
        for (int x = 0; x < GLYPH_SIZE; x++) {
            picture->pixels[row * GLYPH_SIZE + line][column * GLYPH_SIZE + x] =
                bits << x & 0x80 ? ink : paper;
        }
    }
}

// Spreads the colour behind a label over the rest of the button's face.
static void light_face(Picture *picture, const App *app, Button button, Colour colour) {
    Box face = face_of(button);
    for (int y = face.top; y < face.bottom; y++) {
        for (int x = face.left; x < face.right; x++) {
            const Cell *cell = &app->frame.cells[y / GLYPH_SIZE][x / GLYPH_SIZE];
            if (cell->is_screen && cell->target.kind != TARGET_BUTTON) {
                picture->pixels[y][x] = video_palette[colour];
            }
        }
    }
}

void picture_draw(Picture *picture, const App *app) {
    const Machine *machine = &app->desk.calculator.machine;
    picture->width = app->frame.columns * GLYPH_SIZE;
    picture->border = video_palette[video_border(machine)];
    for (int row = 0; row < FRAME_ROWS; row++) {
        for (int column = 0; column < app->frame.columns; column++) {
            draw_cell(picture, app, row, column);
        }
    }
    for (int i = 0; i < KEYPAD_BUTTONS; i++) {
        const Cell *label = label_of(app, keypad_button(i));
        if (label && label->style.paper != video_background(machine)) {
            light_face(picture, app, keypad_button(i), label->style.paper);
        }
    }
}

Mouse picture_mouse_at(const App *app, MouseAct act, int x, int y) {
    if (!holds((Box){0, 0, app->frame.columns * GLYPH_SIZE, PICTURE_HEIGHT}, x, y)) {
        return (Mouse){act, -1, -1};
    }
    Mouse mouse = {act, y / GLYPH_SIZE, x / GLYPH_SIZE};
    for (int i = 0; i < KEYPAD_BUTTONS && app->frame.cells[mouse.row][mouse.column].is_screen;
         i++) {
        Button button = keypad_button(i);
        if (label_of(app, button) && holds(face_of(button), x, y)) {
            return (Mouse){act, button.row, button.column};
        }
    }
    return mouse;
}
