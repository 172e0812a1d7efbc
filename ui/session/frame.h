// All that a front end shows, as a grid of coloured text that also knows what a click would hit.
#ifndef UI_SESSION_FRAME_H
#define UI_SESSION_FRAME_H

#include "calc/driver/screen.h"

enum {
    FRAME_ROWS = SCREEN_ROWS,
    PANE_COLUMNS = 40,
    NARROW_COLUMNS = SCREEN_COLUMNS,
    WIDE_COLUMNS = SCREEN_COLUMNS + PANE_COLUMNS,
};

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
    TARGET_BUTTON,    // of the keypad
    TARGET_TAPE_LINE, // by its index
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
    char ascii;         // for where the character cannot be shown
    Style style;
    bool is_screen; // the C64's own cell, which a window draws from the video chip
    Target target;
} Cell;

typedef struct {
    int columns;
    bool is_loose;      // the front end spaces the pane's rows out, so fewer of them fit
    int first_text_row; // of the pane, or else of the footer
    Cell cells[FRAME_ROWS][WIDE_COLUMNS];
} Frame;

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

bool same_target(Target a, Target b);

#endif
