// Splits text as a spreadsheet copies it, or as a CSV file holds it, into cells.
#ifndef UI_INPUT_CELLS_H
#define UI_INPUT_CELLS_H

#include "calc/script/text.h"

typedef struct {
    Text text;       // without quotes and outer blanks
    int row, column; // from 1
    bool is_quoted;
} SheetCell;

typedef struct {
    Text rest;
    const char *separator;
    int row, column;
} CellReader;

// Picks the cell separator: tabs, or else semicolons, or else commas with a blank after them, or
// else any commas if the first line shows that.
CellReader cells_start(Text text);

// Gives the next cell that is not empty. Returns false at the end.
bool cells_next(CellReader *reader, SheetCell *cell);

#endif
