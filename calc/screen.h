// The calculator's screen as text. For pixels, read the machine's video chip: the character set
// has ASCII at its usual codes, and the same reversed at 128 more.
#ifndef CALC_SCREEN_H
#define CALC_SCREEN_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/calculator.h"

enum {
    SCREEN_COLUMNS = 40,
    SCREEN_ROWS = 24,
    SCREEN_HINT_ROW = 23, // meant for a C64's keyboard; a front end covers it with its own hints
};

typedef struct {
    char utf8[4];
    char ascii;
    bool is_reversed; // the colour is then the cell's, and the text has the background's
    bool is_grid;     // one of the lines between the buttons
    uint8_t colour;
} ScreenCell;

ScreenCell screen_cell(const Calculator *calculator, int row, int column);

// All rows in UTF-8, each ended by a newline.
typedef struct {
    char text[SCREEN_ROWS * (SCREEN_COLUMNS * 3 + 1) + 1];
} ScreenText;

ScreenText screen_text(const Calculator *calculator);

#endif
