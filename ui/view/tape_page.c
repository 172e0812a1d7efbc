#include "ui/view/pages.h"
#include "ui/view/styles.h"

static void write_welcome(Sheet *sheet) {
    static const char *const paragraphs[] = {
        "Type a formula such as sqrt(2)*sin(30) or click the keys, and finish it with Enter.",
        "Each result lands on this tape. Click it, or press PageUp, to use it again.",
        "F10 opens the menus, with the modes, the constants and two more pages of keys.",
    };
    for (size_t i = 0; i < sizeof paragraphs / sizeof paragraphs[0]; i++) {
        sheet_row(sheet, STYLE_TEXT);
        sheet_wrap(sheet, 0, paragraphs[i]);
        sheet_row(sheet, STYLE_TEXT);
    }
}

static void write_line(Sheet *sheet, const TapeLine *line, Target target, bool is_picked) {
    sheet_row(sheet, is_picked ? STYLE_PICKED : STYLE_TEXT)->target = target;
    sheet_wrap(sheet, 0, line->calculation.text);
    sheet_end_row_with(sheet, is_picked ? STYLE_PICKED : STYLE_VALUE, line->result.text);
}

static void write_rule(Sheet *sheet) {
    Pen *pen = sheet_row(sheet, STYLE_LINES);
    while (pen->column < pen->end) {
        pen_put(pen, RULE);
    }
}

void write_tape(Sheet *sheet, const App *app) {
    const Tape *tape = &app->session.sync.tape;
    if (tape->count == 0) {
        write_welcome(sheet);
    }
    for (int i = 0; i < tape->count; i++) {
        if (i > 0) {
            write_rule(sheet);
        }
        int start = sheet->row_count;
        write_line(sheet, &tape->lines[i], (Target){TARGET_TAPE_LINE, i}, i == app->picked_line);
        if (i == app->picked_line) {
            sheet->focus_start = start;
            sheet->focus_end = sheet->row_count;
        }
    }
}
