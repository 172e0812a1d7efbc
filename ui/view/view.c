#include "ui/view/view.h"

#include "ui/input/preview.h"
#include "ui/view/footer.h"
#include "ui/view/pane.h"
#include "ui/view/screen_rows.h"
#include "ui/view/styles.h"

static void erase_frame(Frame *frame) {
    for (int row = 0; row < frame->arrangement.rows; row++) {
        Pen pen = {frame, row, 0, frame->arrangement.columns, STYLE_TEXT, NO_TARGET};
        pen_pad_to(&pen, pen.end);
    }
}

// Highlights what the mouse is on. The C64 does that itself for its buttons and menu items.
static void light_hovered(App *app) {
    const Target hovered = app_hovered(app);
    if (hovered.kind != TARGET_TAPE_LINE && hovered.kind != TARGET_DATUM &&
        hovered.kind != TARGET_PAGE && hovered.kind != TARGET_KEYSTROKE) {
        return;
    }
    const Style style = app_is_pressing(app, hovered) ? STYLE_PRESSED : STYLE_HOVERED;
    for (int row = 0; row < app->frame.arrangement.rows; row++) {
        for (int column = 0; column < app->frame.arrangement.columns; column++) {
            Cell *cell = &app->frame.cells[row][column];
            if (same_target(cell->target, hovered) && !cell->style.stands_out) {
                cell->style = style;
            }
        }
    }
}

void view_draw(App *app) {
    preview_update(app);
    const Arrangement *arrangement = &app->frame.arrangement;
    const bool has_menu = desktop_has_open_menu(app_shown(app));
    const int hint_row = frame_hint_row(&app->frame);
    const int most_rows = hint_row < SCREEN_KEYPAD_END ? hint_row : SCREEN_KEYPAD_END;
    const int screen_rows = has_menu ? most_rows : arrangement->screen_rows;
    erase_frame(&app->frame);
    screen_rows_draw(app, screen_rows);

    const bool is_under_menu =
        has_menu && arrangement->columns == NARROW_COLUMNS && arrangement->pane_top < screen_rows;
    if (app_page_shown(app) != PAGE_HOME && !is_under_menu) {
        pane_draw(app, arrangement->pane_top, footer_top(app));
    }
    footer_draw(app);
    light_hovered(app);
}
