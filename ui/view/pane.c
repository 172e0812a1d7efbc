#include "ui/view/pane.h"

#include <string.h>

#include "ui/view/pages.h"
#include "ui/view/styles.h"

enum { ROOMY_ROWS = 10 }; // a pane with more has a margin under its tabs

static const struct {
    const char *title;
    PageWriter *write;
} pages[PAGE_COUNT] = {
    [PAGE_HOME] = {"Keypad", NULL},
    [PAGE_TAPE] = {"Tape", write_tape},
    [PAGE_INSPECTOR] = {"Inspector", write_inspector},
    [PAGE_HELP] = {"Help", write_help},
    [PAGE_DATA] = {"Data", write_data},
    [PAGE_TABLE] = {"Table", write_table},
};

static Pen pen_across(Frame *frame, int row, Style style) {
    return (Pen){frame, row,          frame_pane_left(frame), frame->arrangement.columns,
                 style, .target = {0}};
}

static int width_of_tabs(const App *app) {
    int width = 0;
    for (int page = 0; page < PAGE_COUNT; page++) {
        width += app_has_page(app, (Page)page) ? (int)strlen(pages[page].title) + 2 : 0;
    }
    return width;
}

// Where they are crowded, the tabs move closer together.
static void draw_tabs(App *app, int row) {
    Pen pen = pen_across(&app->frame, row, STYLE_TAB);
    const bool can_clear = app_page_shown(app) == PAGE_TAPE && app->session.sync.tape.count > 0;
    const int clear_width = can_clear ? (int)strlen(" Clear ") : 0;
    const bool is_crowded = width_of_tabs(app) + clear_width > pen.end - pen.column;
    for (int page = 0; page < PAGE_COUNT; page++) {
        if (!app_has_page(app, (Page)page)) {
            continue;
        }
        pen.style = page == (int)app_page_shown(app) ? STYLE_OPEN_TAB : STYLE_TAB;
        pen.target = (Target){TARGET_PAGE, page};
        pen_print(&pen, " %s%s", pages[page].title, is_crowded ? "" : " ");
    }
    pen.style = STYLE_TAB;
    pen.target = (Target){0};
    const bool clear_fits = pen.column + clear_width <= pen.end;
    pen_pad_to(&pen, pen.end);
    if (can_clear && clear_fits) {
        pen.column -= clear_width;
        pen.target = (Target){TARGET_KEYSTROKE, STROKE_CLEAR_TAPE};
        pen_print(&pen, " Clear ");
    }
}

// Settles the page's scroll position, now that its length is known, and returns its first row.
static int first_row_to_show(App *app, Page page, const Sheet *counted) {
    int hidden = clamp(counted->row_count - counted->height, 0, counted->row_count);
    int first = page == PAGE_TAPE ? hidden - app->scroll[page] : app->scroll[page];
    if (counted->focus_end > counted->focus_start) {
        first = clamp(first, counted->focus_end - counted->height, counted->focus_start);
    }
    first = clamp(first, 0, hidden);
    app->scroll[page] = page == PAGE_TAPE ? hidden - first : first;
    return first;
}

static void draw_scroll_bar(ScrollBar *bar, const Sheet *sheet) {
    bar->hidden = sheet->row_count - sheet->height;
    if (bar->hidden <= 0 || sheet->height < 2) {
        return;
    }
    bar->top = sheet->top;
    bar->thumb_length =
        clamp(sheet->height * sheet->height / sheet->row_count, 1, sheet->height - 1);
    bar->travel = sheet->height - bar->thumb_length;
    bar->thumb_start = (bar->travel * sheet->first_shown + bar->hidden / 2) / bar->hidden;
    for (int row = 0; row < sheet->height; row++) {
        Pen pen = pen_across(sheet->frame, sheet->top + row, STYLE_THUMB);
        pen.column = pen.end - 1;
        pen.target = (Target){TARGET_SCROLL_BAR, 0};
        const bool is_thumb = row >= bar->thumb_start && row < bar->thumb_start + bar->thumb_length;
        pen_put(&pen, is_thumb ? SCROLL_THUMB : ' ');
    }
}

void pane_draw(App *app, int top, int bottom) {
    if (bottom <= top) {
        return;
    }
    draw_tabs(app, top);
    for (int row = top + 1; row < bottom; row++) {
        Pen pen = pen_across(&app->frame, row, STYLE_TEXT);
        pen_pad_to(&pen, pen.end);
    }
    Page page = app_page_shown(app);
    Sheet sheet = sheet_in_pane(&app->frame, top + (bottom - top > ROOMY_ROWS ? 2 : 1));
    sheet.height = bottom - sheet.top;
    app->page_rows = sheet.height;
    if (sheet.height < 1) {
        return;
    }
    pages[page].write(&sheet, app);
    sheet.first_shown = first_row_to_show(app, page, &sheet);
    sheet.row_count = 0;
    sheet.frame = &app->frame;
    pages[page].write(&sheet, app);
    draw_scroll_bar(&app->scroll_bar, &sheet);
}
