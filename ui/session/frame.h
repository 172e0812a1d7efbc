// All that a front end shows, as a grid of coloured text that also knows what a click would hit.
#ifndef UI_SESSION_FRAME_H
#define UI_SESSION_FRAME_H

#include "calc/driver/screen.h"

enum {
    MOST_FRAME_ROWS = 100,
    MOST_FRAME_COLUMNS = 160,
    PANE_COLUMNS = 40, // at least
    NARROW_COLUMNS = SCREEN_COLUMNS,
    WIDE_COLUMNS = SCREEN_COLUMNS + PANE_COLUMNS,
};

// A window draws this as a shape of its own.
enum { SCROLL_THUMB = U'▐' };

// The C64's colours, as indexes into video_palette.
typedef enum {
    BLACK,
    WHITE,
    RED,
    CYAN,
    PURPLE,
    GREEN,
    BLUE,
    YELLOW,
    ORANGE,
    BROWN,
    LIGHT_RED,
    DARK_GREY,
    GREY,
    LIGHT_GREEN,
    LIGHT_BLUE,
    LIGHT_GREY,
} Colour;

typedef enum {
    TARGET_NONE,
    TARGET_SCREEN, // a place on the C64's, which the 6502 makes sense of
    TARGET_LINE,   // a place in the input line, in bytes
    TARGET_SCROLL_BAR,
    TARGET_TAPE_LINE, // by its index
    TARGET_DATUM,     // the same
    TARGET_PAGE,      // a tab of the pane
    TARGET_KEYSTROKE, // a hint, which does what it says
    TARGET_MESSAGE,   // which a click puts away
} TargetKind;

typedef struct {
    TargetKind kind;
    int index;
} Target;

#define NO_TARGET ((Target){TARGET_NONE, 0})

typedef struct {
    Colour ink, paper;
    bool stands_out; // so it is reversed where there are no colours
} Style;

typedef struct {
    uint32_t character; // always printable
    uint32_t block;     // for a button's edge, a shape to show in the paper's colour instead; or 0
    char ascii;         // for where the character cannot be shown
    Style style;
    bool is_screen; // the C64's own cell, which a window draws from the video chip
    Target target;
} Cell;

// How the frame is shared out. The C64's screen starts at its corner, the pane takes all that is
// beside it or else is under it, and the hint line takes the last row.
typedef struct {
    int columns, rows;
    int screen_rows; // with fewer than all, the keypad is left out
    int pane_top;
    bool pane_covers_keypad; // so it shows only on demand
} Arrangement;

typedef struct {
    Arrangement arrangement;
    Cell cells[MOST_FRAME_ROWS][MOST_FRAME_COLUMNS];
} Frame;

// For a grid of this size, which must be at least NARROW_COLUMNS by 2.
Arrangement arrangement_in(int columns, int rows);

static inline int frame_hint_row(const Frame *frame) {
    return frame->arrangement.rows - 1;
}

static inline int frame_pane_left(const Frame *frame) {
    return frame->arrangement.columns >= WIDE_COLUMNS ? SCREEN_COLUMNS : 0;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

// If the limits cross, `least` wins.
static inline int clamp(int value, int least, int most) {
    value = value > most ? most : value;
    return value < least ? least : value;
}

// Writes along one row of a frame. What falls outside is dropped, though the pen moves on.
typedef struct {
    Frame *frame; // NULL to write nowhere
    int row, column, end;
    Style style;
    Target target;
} Pen;

void pen_put(Pen *pen, uint32_t character);
void pen_print(Pen *pen, const char *format, ...) __attribute__((format(printf, 2, 3)));
void pen_pad_to(Pen *pen, int column);

// Writes as much of the text as fits, up to a blank if it must break, and returns the rest.
const char *pen_write_some(Pen *pen, const char *text);

Target target_on_screen(int half_row, int column);
bool same_target(Target a, Target b);

#endif
