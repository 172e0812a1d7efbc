#include "ui/view/view.h"

#include "emu/video.h"
#include "ui/session/unicode.h"
#include "ui/view/footer.h"
#include "ui/view/pane.h"

static Cell cell_of_screen(const Calculator *calculator, int row, int column) {
    ScreenCell shown = screen_cell(calculator, row, column);
    Colour own = shown.colour;
    Colour background = video_background(&calculator->machine);
    const char *utf8 = shown.utf8;
    int button = keypad_button_at(row, column);
    return (Cell){
        .character = unicode_next(&utf8),
        .ascii = shown.ascii,
        .style = shown.is_reversed ? (Style){background, own, own != BLACK}
                                   : (Style){own, background, false},
        .is_screen = true,
        .target = button < 0 ? (Target){TARGET_NONE, 0} : (Target){TARGET_BUTTON, button},
    };
}

static void light_hovered(App *app) {
    Target hovered = app_hovered(app);
    bool is_pressed = app_is_pressing(app, hovered);
    if (hovered.kind == TARGET_NONE || hovered.kind == TARGET_MESSAGE) {
        return;
    }
    for (int row = 0; row < FRAME_ROWS; row++) {
        for (int column = 0; column < app->frame.columns; column++) {
            Cell *cell = &app->frame.cells[row][column];
            if (!same_target(cell->target, hovered) || cell->style.stands_out) {
                continue;
            }
            if (is_pressed) {
                cell->style = (Style){BLACK, LIGHT_GREY, true};
            } else {
                cell->style = (Style){WHITE, cell->style.paper == BLUE ? LIGHT_BLUE : GREY, false};
            }
        }
    }
}

// As many as are level with the whole calculator, or else cover its keypad.
static int pane_rows(const Frame *frame) {
    if (frame->columns == WIDE_COLUMNS) {
        return frame->is_loose ? 17 : 23;
    }
    return frame->is_loose ? 12 : 16;
}

void view_draw(App *app, int columns) {
    app->frame.columns = columns >= WIDE_COLUMNS ? WIDE_COLUMNS : NARROW_COLUMNS;
    for (int row = 0; row < SCREEN_HINT_ROW; row++) {
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            app->frame.cells[row][column] = cell_of_screen(&app->session.calculator, row, column);
        }
    }
    app->frame.first_text_row = footer_top(app);
    if (app_page_shown(app) != PAGE_HOME) {
        app->frame.first_text_row = SCREEN_HINT_ROW - pane_rows(&app->frame);
        pane_draw(app, app->frame.first_text_row, footer_top(app));
    }
    footer_draw(app);
    light_hovered(app);
}
