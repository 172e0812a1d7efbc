#include "ui/view/sheet.h"

#include <string.h>

Pen *sheet_row(Sheet *sheet, Style style) {
    int row = sheet->row_count++ - sheet->first_shown;
    sheet->pen = (Pen){
        .frame = row >= 0 && row < sheet->height ? sheet->frame : NULL,
        .row = sheet->top + row,
        .column = sheet->left,
        .end = sheet->left + SHEET_COLUMNS,
        .style = style,
    };
    return &sheet->pen;
}

void sheet_tab(Sheet *sheet, int column, Style style) {
    pen_pad_to(&sheet->pen, sheet->left + column);
    sheet->pen.style = style;
}

static void continue_on_next_row(Sheet *sheet) {
    Pen last = sheet->pen;
    pen_pad_to(&last, last.end);
    sheet_row(sheet, last.style)->target = last.target;
}

void sheet_wrap(Sheet *sheet, int indent, const char *text) {
    while (*(text = pen_write_some(&sheet->pen, text))) {
        continue_on_next_row(sheet);
        sheet_tab(sheet, indent, sheet->pen.style);
    }
}

void sheet_end_row_with(Sheet *sheet, Style style, const char *text) {
    int column = SHEET_COLUMNS - (int)strlen(text);
    if (sheet->pen.column >= sheet->left + column) {
        continue_on_next_row(sheet);
    }
    sheet_tab(sheet, column, style);
    pen_print(&sheet->pen, "%s", text);
}
