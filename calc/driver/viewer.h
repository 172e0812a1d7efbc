// The plot or the table that the C64 shows in the keypad's place. Any key but KEY_VIEW, and the =
// that ends its own line, brings the keypad back.
#ifndef CALC_DRIVER_VIEWER_H
#define CALC_DRIVER_VIEWER_H

#include "calc/driver/screen.h"

ViewKind viewer_kind(const Calculator *calculator);

// Says what the next press of KEY_VIEW does. A click on the view says that itself.
void viewer_choose(Calculator *calculator, ViewAction action);

// It shows at the next drawing.
void viewer_close(Calculator *calculator);

// The x that was last traced. The display has its y.
DisplayText viewer_traced_x(const Calculator *calculator);
bool viewer_is_traced(const Calculator *calculator);

typedef struct {
    DisplayText x, y; // y may be an error
} TableRow;

int table_row_count(const Calculator *calculator);

// Has the C64 calculate a row. That moves the table's cursor, so pass a copy. Returns false if the
// machine fails, or the table has closed, as it does at ?BREAK.
bool table_row(Calculator *copy, int index, TableRow *row);

// A plot with its labels, as the screen's cells read: a line for each row, without blanks at its
// end.
ScreenText plot_text(const Calculator *calculator, bool is_ascii);

#endif
