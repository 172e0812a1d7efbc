// The numbers of a pasted row or column, or of two columns of pairs, without their labels.
#ifndef UI_INPUT_COLUMN_H
#define UI_INPUT_COLUMN_H

#include "calc/script/numeral.h"
#include "emu/problem.h"
#include "ui/input/cells.h"

enum { MOST_CELLS = 50000 };

// What the unambiguous cells show about the format of the rest.
typedef struct {
    Marks marks;
    bool has_hex, has_money;
} Habits;

typedef struct {
    char *script;     // a `data(...)` for each datum, and then `sum`
    SheetCell *cells; // those with numbers
    size_t cell_count;
    size_t width; // 2 for pairs, and otherwise 1
    Habits habits;
    bool
        is_formula; // it is one number with no line end, and means something else in a formula: (5)
    Problem note;   // what was left out, and what may be wrong; or empty
} Column;

// The caller frees the column even if this fails.
bool column_read(Text text, Column *column, Problem *why);
void column_free(Column *column);

// The numbers as a call's operands: "(1); (2.5)". The caller frees that. NULL if there is no
// memory.
char *column_as_operands(const Column *column);

// Says that a cell is at fault, and where it is. Returns false.
bool column_blame(const SheetCell *cell, const char *fault, Problem *why);

#endif
