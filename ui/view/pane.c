#include "ui/view/pane.h"

#include "ui/view/pages.h"
#include "ui/view/styles.h"

static const struct {
    const char *title;
    PageWriter *write;
} pages[PAGE_COUNT] = {
    [PAGE_HOME] = {"Keypad", NULL},
    [PAGE_TAPE] = {"Tape", write_tape},
    [PAGE_INSPECTOR] = {"Inspector", write_inspector},
    [PAGE_HELP] = {"Help", write_help},
};

static Pen pen_across(Frame *frame, int row, Style style) {
    return (Pen){frame, row, frame->columns - PANE_COLUMNS, frame->columns, style, .target = {0}};
}

static void draw_tabs(App *app, int row) {
    Pen pen = pen_across(&app->frame, row, STYLE_TAB);
    bool covers_keypad = app->frame.columns == NARROW_COLUMNS;
    for (int page = covers_keypad ? PAGE_HOME : PAGE_TAPE; page < PAGE_COUNT; page++) {
        pen.style = page == (int)app_page_shown(app) ? STYLE_OPEN_TAB : STYLE_TAB;
        pen.target = (Target){TARGET_PAGE, page};
        pen_print(&pen, " %s ", pages[page].title);
    }
    pen.style = STYLE_TAB;
    pen.target = (Target){0};
    pen_pad_to(&pen, pen.end);
    if (app->session.sync.is_due && app->session.sync.folder.path[0] && !covers_keypad) {
        pen.column -= (int)sizeof " not saved ";
        pen.style = STYLE_COMPLAINT;
        pen_print(&pen, " not saved ");
    }
}

static int clamp(int value, int least, int most) {
    value = value > most ? most : value;
    return value < least ? least : value;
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

static void draw_scroll_bar(const Sheet *sheet) {
    int hidden = sheet->row_count - sheet->height;
    if (hidden <= 0) {
        return;
    }
    int length = clamp(sheet->height * sheet->height / sheet->row_count, 1, sheet->height - 1);
    int start = (sheet->height - length) * sheet->first_shown / hidden;
    for (int row = sheet->top + start; row < sheet->top + start + length; row++) {
        sheet->frame->cells[row][sheet->frame->columns - 1] =
            (Cell){SCROLL_THUMB, '|', STYLE_FAINT, .is_screen = false};
    }
}

void pane_draw(App *app, int top, int bottom) {
    draw_tabs(app, top);
    for (int row = top + 1; row < bottom; row++) {
        Pen pen = pen_across(&app->frame, row, STYLE_TEXT);
        pen_pad_to(&pen, pen.end);
    }
    Page page = app_page_shown(app);
    Sheet sheet = {.top = top + 2, .left = app->frame.columns - PANE_COLUMNS + 1};
    sheet.height = bottom - sheet.top;
    app->page_rows = sheet.height;
    if (sheet.height <= 1) {
        return;
    }
    pages[page].write(&sheet, app);
    sheet.first_shown = first_row_to_show(app, page, &sheet);
    sheet.row_count = 0;
    sheet.frame = &app->frame;
    pages[page].write(&sheet, app);
    draw_scroll_bar(&sheet);
}
