#include <stdio.h>
#include <string.h>

#include "ui/view/pages.h"
#include "ui/view/styles.h"

enum { GAP = 3 };

// The bytes before a text's point, or before its end.
static int whole_width(const char *text) {
    return (int)strcspn(text, ".\t\n");
}

static const char *second_cell(const char *row) {
    return strchr(row, '\t') + 1;
}

// Aligns the decimal points.
void write_table(Sheet *sheet, const App *app) {
    int x_point = 0;
    int x_rest = 0;
    int y_point = 0;
    for (const char *row = app->table; *row; row = strchr(row, '\n') + 1) {
        const char *y = second_cell(row);
        x_point = larger(x_point, whole_width(row));
        x_rest = larger(x_rest, (int)(y - 1 - row) - whole_width(row));
        y_point = larger(y_point, *y == '?' ? 0 : whole_width(y));
    }
    const int y_start = x_point + x_rest + GAP;
    for (const char *row = app->table; *row; row = strchr(row, '\n') + 1) {
        const char *y = second_cell(row);
        const int y_length = (int)strcspn(y, "\n");
        const int indent = *y == '?' ? 0 : y_point - whole_width(y);
        DisplayText value;
        snprintf(value.text, sizeof value.text, "%.*s", y_length, y);

        sheet_row(sheet, STYLE_TEXT);
        sheet_tab(sheet, x_point - whole_width(row), STYLE_TEXT);
        pen_print(&sheet->pen, "%.*s", (int)(y - 1 - row), row);
        if (y_start + indent + y_length <= sheet->width) {
            sheet_tab(sheet, y_start + indent, STYLE_VALUE);
            pen_print(&sheet->pen, "%s", value.text);
        } else {
            sheet_end_row_with(sheet, STYLE_VALUE, value.text);
        }
    }
}
