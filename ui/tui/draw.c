#include "ui/tui/draw.h"

#include <curses.h>
#include <langinfo.h>
#include <string.h>
#include <wchar.h>

#include "ui/input/preview.h"
#include "ui/tui/colours.h"
#include "ui/view/view.h"

enum { LEAST_ROWS = 2 };

static bool frame_fits(void) {
    return COLS >= NARROW_COLUMNS && LINES >= LEAST_ROWS;
}

static int left_margin(const App *app) {
    return (COLS - app->frame.arrangement.columns) / 2;
}

static void draw_cell(const Cell *cell, int row, int column, bool has_unicode) {
    const bool is_block = cell->block != 0 && has_unicode && colours_are_rich();
    wchar_t character = (wchar_t)(is_block ? cell->block : cell->character);
    if (!has_unicode || wcwidth(character) != 1) {
        character = (unsigned char)cell->ascii;
    }
    Style style = cell->style;
    if (is_block ||
        (cell->is_screen && !colours_are_rich() && !style.stands_out && style.paper != BLACK)) {
        style = (Style){style.paper, BLACK, false}; // with few colours, buttons are outlines
    }
    colours_use(style);
    mvaddnwstr(row, column, &character, 1);
}

static void draw_frame(const App *app) {
    const bool has_unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    for (int row = 0; row < app->frame.arrangement.rows; row++) {
        for (int column = 0; column < app->frame.arrangement.columns; column++) {
            draw_cell(&app->frame.cells[row][column], row, left_margin(app) + column, has_unicode);
        }
    }
}

// Shows the display with the message, since the keys still work.
static void say_too_small(const App *app) {
    attrset(A_NORMAL);
    mvprintw(0, 0, "%s\nToo small: needs %dx%d\nAlt-q quit",
             calculator_display(app_shown(app)).text, NARROW_COLUMNS, LEAST_ROWS);
}

void draw(App *app) {
    erase();
    if (frame_fits()) {
        app->frame.arrangement = arrangement_in(COLS, LINES);
        if (LINES < SCREEN_ROWS && app_view_in_use(app) == VIEW_PLOT && !app->message.text[0]) {
            app_tell(app, "A plot needs %d rows", SCREEN_ROWS);
        }
        view_draw(app);
        draw_frame(app);
    } else {
        preview_update(app);
        say_too_small(app);
    }
    refresh();
}

void draw_afresh(void) {
    clearok(curscr, TRUE);
}

Mouse mouse_in_frame(const App *app, Mouse mouse) {
    mouse.row = frame_fits() ? mouse.row : -1;
    mouse.column -= left_margin(app);
    return mouse;
}
