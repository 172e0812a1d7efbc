// A page's text, of any length, seen through the pane. A page writes all its rows, and the sheet
// drops those that are scrolled out of view.
#ifndef UI_VIEW_SHEET_H
#define UI_VIEW_SHEET_H

#include "ui/session/frame.h"

typedef struct {
    Frame *frame; // NULL just to count the rows
    int top, left, width, height;
    int first_shown;
    int row_count;
    int focus_start, focus_end; // rows that the page wants in view; equal if none
    Pen pen;                    // on the row being written
} Sheet;

// One that only counts its rows, until it is given a frame and a height.
Sheet sheet_in_pane(const Frame *frame, int top);

// Starts the next row.
Pen *sheet_row(Sheet *sheet, Style style);

// Goes on to a column of the sheet.
void sheet_tab(Sheet *sheet, int column, Style style);

// Writes on from the pen, over as many rows as it takes.
void sheet_wrap(Sheet *sheet, int indent, const char *text);

// Writes flush right, on rows of its own if this one has no room.
void sheet_end_row_with(Sheet *sheet, Style style, const char *text);

#endif
