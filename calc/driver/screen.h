// The calculator's screen as text. For pixels, read the machine's video chip: the character set
// has ASCII at its usual codes, and the same reversed at 128 more.
#ifndef CALC_DRIVER_SCREEN_H
#define CALC_DRIVER_SCREEN_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/driver/calculator.h"

enum {
    SCREEN_COLUMNS = PROGRAM_COLUMNS,
    SCREEN_ROWS = PROGRAM_HINT_ROW + 1,
    // Meant for a C64's keyboard. A front end covers it with its own hints.
    SCREEN_HINT_ROW = PROGRAM_HINT_ROW,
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
