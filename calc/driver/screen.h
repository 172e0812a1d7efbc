// The calculator's screen as text. For pixels, read the machine's video chip.
#ifndef CALC_DRIVER_SCREEN_H
#define CALC_DRIVER_SCREEN_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/driver/calculator.h"

// The last row is a blank margin. A C64 has its status bar under that.
enum { SCREEN_COLUMNS = PROGRAM_COLUMNS, SCREEN_ROWS = PROGRAM_KEYPAD_END + 1 };

// Where the parts are. The menu bar is row 0.
enum {
    SCREEN_KEYPAD_TOP = PROGRAM_KEYPAD_TOP,
    SCREEN_KEYPAD_END = PROGRAM_KEYPAD_END,
};

// These two move with the page. The modes are just above the expression, and the display's text is
// on the lower of its two rows.
int screen_expression_row(const Calculator *calculator);
int screen_display_row(const Calculator *calculator);

// Text is black on the cell's colour, but for a plot's pixels, which read as braille.
typedef struct {
    char utf8[4];
    char ascii;
    const char *block; // for an edge, a shape to show in the colour instead; otherwise NULL
    uint8_t colour;
    bool is_on_black;
    bool is_lit; // the display, the last key, or what a cursor or the pointer is on
} ScreenCell;

ScreenCell screen_cell(const Calculator *calculator, int row, int column);

// Whether the code is an edge that the small buttons above and below it share.
bool screen_is_shared_edge(uint8_t code);

// The code of a character in the character set, or else the stand-in.
uint8_t screen_code_for(uint32_t character, char stand_in);

// All rows in UTF-8, each ended by a newline.
typedef struct {
    char text[SCREEN_ROWS * (SCREEN_COLUMNS * 3 + 1) + 1];
} ScreenText;

ScreenText screen_text(const Calculator *calculator);

#endif
