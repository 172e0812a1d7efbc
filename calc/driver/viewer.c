#include "calc/driver/viewer.h"

#include <stdio.h>
#include <string.h>

ViewKind viewer_kind(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_VIEW_KIND];
}

bool viewer_is_traced(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_VIEW_IS_TRACED] != 0;
}

void viewer_choose(Calculator *calculator, ViewAction action) {
    calculator->machine.ram[PROGRAM_VIEW_ACTION] = (uint8_t)action;
}

void viewer_close(Calculator *calculator) {
    if (viewer_kind(calculator) != VIEW_NOTHING) {
        calculator->machine.ram[PROGRAM_VIEW_KIND] = VIEW_NOTHING;
        calculator->machine.ram[PROGRAM_NEEDS_DRAWING] = true;
    }
}

DisplayText viewer_traced_x(const Calculator *calculator) {
    DisplayText x;
    snprintf(x.text, sizeof x.text, "%.*s", (int)sizeof x.text - 1,
             (const char *)&calculator->machine.ram[PROGRAM_TRACED_X]);
    return x;
}

int table_row_count(const Calculator *calculator) {
    const uint8_t *last = &calculator->machine.ram[PROGRAM_TABLE_LAST_ROW];
    return viewer_kind(calculator) == VIEW_TABLE ? last[0] + 256 * last[1] + 1 : 0;
}

bool table_row(Calculator *copy, int index, TableRow *row) {
    copy->machine.ram[PROGRAM_TABLE_ROW] = (uint8_t)index;
    copy->machine.ram[PROGRAM_TABLE_ROW + 1] = (uint8_t)(index >> 8);
    viewer_choose(copy, VIEW_READ_ROW);
    if (calculator_type_ahead(copy, KEY_VIEW) != PRESS_ACCEPTED ||
        viewer_kind(copy) != VIEW_TABLE) {
        return false;
    }
    *row = (TableRow){viewer_traced_x(copy), calculator_display(copy)};
    return true;
}

ScreenText plot_text(const Calculator *calculator, bool is_ascii) {
    ScreenText plot = {""};
    char *end = plot.text;
    for (int row = PROGRAM_PLOT_TOP; row < SCREEN_KEYPAD_END; row++) {
        const char *start = end;
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            const ScreenCell cell = screen_cell(calculator, row, column);
            end = stpcpy(end, is_ascii ? (const char[]){cell.ascii, '\0'} : cell.utf8);
        }
        while (end > start && end[-1] == ' ') {
            end--;
        }
        end = stpcpy(end, "\n");
    }
    return plot;
}
