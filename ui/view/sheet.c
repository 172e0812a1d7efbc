#include "ui/view/sheet.h"

#include "ui/session/unicode.h"

enum { LONG_ROW = 20 }; // holds whole groups of digits

Sheet sheet_in_pane(const Frame *frame, int top) {
    const int left = frame_pane_left(frame) + 1;
    return (Sheet){.top = top, .left = left, .width = frame->arrangement.columns - left - 1};
}

Pen *sheet_row(Sheet *sheet, Style style) {
    int row = sheet->row_count++ - sheet->first_shown;
    sheet->pen = (Pen){
        .frame = row >= 0 && row < sheet->height ? sheet->frame : NULL,
        .row = sheet->top + row,
        .column = sheet->left,
        .end = sheet->left + sheet->width,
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

// If the text is wider than the sheet, the first row takes the remainder, which keeps digits in
// columns.
void sheet_end_row_with(Sheet *sheet, Style style, const char *text) {
    const int widest = unicode_count(text) > sheet->width ? LONG_ROW : sheet->width;
    for (int rest = unicode_count(text); rest > 0;) {
        const int width = (rest - 1) % widest + 1;
        if (sheet->pen.column >= sheet->left + sheet->width - width + (width == sheet->width)) {
            continue_on_next_row(sheet);
        }
        sheet_tab(sheet, sheet->width - width, style);
        for (int i = 0; i < width; i++) {
            pen_put(&sheet->pen, unicode_next(&text));
        }
        rest -= width;
    }
}
