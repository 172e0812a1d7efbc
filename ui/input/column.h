// A spreadsheet's row or column, or two columns of pairs, as the script that makes it the data.
#ifndef UI_INPUT_COLUMN_H
#define UI_INPUT_COLUMN_H

#include "emu/problem.h"
#include "ui/input/cells.h"

enum { MOST_CELLS = 50000 };

typedef struct {
    char *script;     // a `data(...)` for each datum, and then `sum`
    SheetCell *cells; // those with numbers
    size_t cell_count;
    size_t width; // 2 for pairs, and otherwise 1
    Text heading; // its first cell; empty if there is none
} Column;

// Free it even if this fails.
bool column_read(Text text, bool shows_whole_numbers, Column *column, Problem *why);
void column_free(Column *column);

// Says that a cell is at fault, and where it is. Returns false.
bool column_blame(const SheetCell *cell, const char *fault, Problem *why);

#endif
