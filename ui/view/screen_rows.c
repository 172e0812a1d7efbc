#include "ui/view/screen_rows.h"

#include "ui/session/unicode.h"
#include "ui/view/line_field.h"

static uint32_t first_character(const char *text) {
    return text ? unicode_next(&text) : 0;
}

static void draw_row(App *app, int frame_row, int row) {
    for (int column = 0; column < SCREEN_COLUMNS; column++) {
        const ScreenCell shown = screen_cell(app_shown(app), row, column);
        app->frame.cells[frame_row][column] = (Cell){
            .character = first_character(shown.utf8),
            .block = first_character(shown.block),
            .ascii = shown.ascii,
            .style = shown.is_on_black ? (Style){shown.colour, BLACK, shown.is_lit}
                                       : (Style){BLACK, shown.colour, shown.is_lit},
            .is_screen = true,
            .target = target_on_screen(2 * row + 1, column),
        };
    }
}

// An open menu is shown down to its selected item.
static void draw_around_menu(App *app, int count) {
    const int overhang = desktop_menu_row(app_shown(app)) + 2 - count;
    for (int row = 0; row < count; row++) {
        draw_row(app, row, row + (overhang > 0 ? overhang - (count == 1) : 0));
    }
}

// The display comes first, then the expression, the modes, and the other rows from the top.
static void draw_chosen_rows(App *app, int count) {
    const Calculator *calculator = app_shown(app);
    const int display = screen_display_row(calculator);
    const int expression = screen_expression_row(calculator);
    const int first[] = {display, expression, expression - 1, display - 1};
    const int first_count = sizeof first / sizeof first[0];
    bool is_chosen[SCREEN_ROWS] = {false};
    for (int rank = 0, chosen = 0; chosen < count; rank++) {
        const int row = rank < first_count ? first[rank] : rank - first_count;
        chosen += !is_chosen[row];
        is_chosen[row] = true;
    }
    for (int row = 0, frame_row = 0; frame_row < count; row++) {
        if (is_chosen[row]) {
            draw_row(app, frame_row, row);
            line_field_draw(app, row, frame_row++);
        }
    }
}

void screen_rows_draw(App *app, int count) {
    if (desktop_has_open_menu(app_shown(app))) {
        draw_around_menu(app, count);
    } else {
        draw_chosen_rows(app, count);
    }
}
