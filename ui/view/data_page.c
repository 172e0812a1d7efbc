#include <string.h>

#include "calc/driver/conversions.h"
#include "ui/view/pages.h"
#include "ui/view/styles.h"

enum { INDEX_WIDTH = 5, WIDEST_COLUMN = 30 };

// Writes a number, with dots for the digits that do not fit. The exponent always shows.
static void write_number(Sheet *sheet, const Calculator *calculator, Number number, int width) {
    const NumberText written = number_text(calculator, number);
    const char *exponent = written.text + strcspn(written.text, "E");
    const int room = width - (int)strlen(exponent) - (int)strlen("..");
    if ((int)strlen(written.text) <= width) {
        pen_print(&sheet->pen, "%s", written.text);
    } else {
        pen_print(&sheet->pen, "%.*s..%s", room, written.text, exponent);
    }
}

static void write_datum(Sheet *sheet, const App *app, const Datum *datum, int index) {
    const Calculator *calculator = &app->session.calculator;
    const bool is_picked = app->datum_use != DATUM_NONE && index == app->picked_datum.index;
    const Style style = is_picked ? STYLE_PICKED : STYLE_VALUE;
    if (is_picked) {
        sheet->focus_start = sheet->row_count;
        sheet->focus_end = sheet->row_count + 1;
    }
    Pen *pen = sheet_row(sheet, is_picked ? STYLE_PICKED : STYLE_TEXT);
    if (pen->frame == NULL) {
        return; // the C64 prints only the rows in view
    }
    const int room = sheet->width - INDEX_WIDTH;
    const int column = clamp((room + 1) / 2, 0, WIDEST_COLUMN);
    pen->target = (Target){TARGET_DATUM, index};
    pen_print(pen, "%3d", index + 1);
    sheet_tab(sheet, INDEX_WIDTH, style);
    write_number(sheet, calculator, datum->x, datum->is_pair ? column - 1 : room);
    if (datum->is_pair) {
        sheet_tab(sheet, INDEX_WIDTH + column, style);
        write_number(sheet, calculator, datum->y, room - column);
    }
    pen_pad_to(pen, pen->end);
}

void write_data(Sheet *sheet, const App *app) {
    DataList list;
    data_list_read(&app->session.calculator, &list);
    const long count = data_count(&app->session.calculator);
    Problem note;
    if (count == 0) {
        problem_set(&note, "There are no data. Add one with 9.81 data, or a pair with data(1; 2).");
    } else if (count > list.count) {
        problem_set(&note, "%d of the %ld data are listed. The others count only in the totals.",
                    list.count, count);
    }
    if (count == 0 || count > list.count) {
        sheet_row(sheet, STYLE_TEXT);
        sheet_wrap(sheet, 0, note.text);
        sheet_row(sheet, STYLE_TEXT);
    }
    for (int i = 0; i < list.count; i++) {
        write_datum(sheet, app, &list.items[i], i);
    }
}
