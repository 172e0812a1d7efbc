#include "ui/tui/draw.h"

#include <curses.h>
#include <langinfo.h>
#include <string.h>
#include <wchar.h>

#include "ui/tui/colours.h"
#include "ui/view/view.h"

static bool frame_fits(void) {
    return COLS >= NARROW_COLUMNS && LINES >= FRAME_ROWS;
}

static int top_margin(void) {
    return (LINES - FRAME_ROWS) / 2;
}

static int left_margin(const App *app) {
    return (COLS - app->frame.columns) / 2;
}

static void draw_cell(const Cell *cell, int row, int column, bool has_unicode) {
    wchar_t character = (wchar_t)cell->character;
    if (!has_unicode || wcwidth(character) != 1) {
        character = (unsigned char)cell->ascii;
    }
    colours_use(cell->style);
    mvaddnwstr(row, column, &character, 1);
}

// The keys still work, so the display is worth its row.
static void say_too_small(const App *app) {
    attrset(A_NORMAL);
    mvprintw(0, 0, "Too small: needs %dx%d\n%s\n%s quit", NARROW_COLUMNS, FRAME_ROWS,
             calculator_display(&app->session.calculator).text, app->is_prompting ? "^Q" : "q");
}

void draw(App *app) {
    view_draw(app, COLS);
    erase();
    if (frame_fits()) {
        bool has_unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
        for (int row = 0; row < FRAME_ROWS; row++) {
            for (int column = 0; column < app->frame.columns; column++) {
                draw_cell(&app->frame.cells[row][column], top_margin() + row,
                          left_margin(app) + column, has_unicode);
            }
        }
    } else {
        say_too_small(app);
    }
    refresh();
}

void draw_afresh(void) {
    clearok(curscr, TRUE);
}

Mouse mouse_in_frame(const App *app, Mouse mouse) {
    mouse.row = frame_fits() ? mouse.row - top_margin() : -1;
    mouse.column -= left_margin(app);
    return mouse;
}
