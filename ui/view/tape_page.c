#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "ui/session/unicode.h"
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

// Leaves the result out where it would only repeat the line, as for `m = 2`, `9.79 data` and `f(x)
// = 2x`.
static const char *result_to_show(const TapeLine *line) {
    const char *calculation = line->calculation.text;
    const char *result = line->result.text;
    const char *assigned = strstr(calculation, " = ");
    const size_t length = strlen(result);
    const bool is_datum = strncmp(calculation, result, length) == 0 && calculation[length] == ' ' &&
                          strchr(calculation, '=') == NULL;
    return is_datum || results_is_definition(line) ||
                   (assigned != NULL && strcmp(assigned + strlen(" = "), result) == 0)
               ? ""
               : result;
}

// Where a complex value's second part starts, or NULL.
static const char *second_part(const char *result) {
    const char *last = strstr(result, "∠");
    for (const char *sign = result; last == NULL && (sign = strpbrk(sign + 1, "+-")) != NULL;) {
        last = isdigit((unsigned char)sign[-1]) ? sign : NULL;
    }
    return last;
}

// A complex value that is too wide for a row gets one for each part.
static void write_result(Sheet *sheet, Style style, const char *result) {
    const char *second = unicode_count(result) > sheet->width ? second_part(result) : NULL;
    if (second != NULL) {
        DisplayText first;
        snprintf(first.text, sizeof first.text, "%.*s", (int)(second - result), result);
        sheet_end_row_with(sheet, style, first.text);
    }
    sheet_end_row_with(sheet, style, second != NULL ? second : result);
}

static void write_line(Sheet *sheet, const TapeLine *line, Target target, bool is_picked) {
    sheet_row(sheet, is_picked ? STYLE_PICKED : STYLE_TEXT)->target = target;
    sheet_wrap(sheet, 0, line->calculation.text);
    write_result(sheet, is_picked ? STYLE_PICKED : STYLE_VALUE, result_to_show(line));
    pen_pad_to(&sheet->pen, sheet->pen.end);
}

// The results stay as near their calculations as the longest line allows.
static int width_needed(const Tape *tape) {
    enum { GAP = 2 };
    int widest = PANE_COLUMNS - 2;
    for (const TapeLine *line = tape->lines; line < tape->lines + tape->count; line++) {
        const int width =
            unicode_count(line->calculation.text) + GAP + unicode_count(line->result.text);
        widest = width > widest ? width : widest;
    }
    return widest;
}

void write_tape(Sheet *sheet, const App *app) {
    const Tape *tape = &app->session.sync.tape;
    if (tape->count == 0) {
        write_welcome(sheet);
    }
    sheet->width = tape->count > 0 ? clamp(width_needed(tape), 0, sheet->width) : sheet->width;
    for (int i = 0; i < tape->count; i++) {
        int start = sheet->row_count;
        write_line(sheet, &tape->lines[i], (Target){TARGET_TAPE_LINE, i}, i == app->picked_line);
        if (i == app->picked_line) {
            sheet->focus_start = start;
            sheet->focus_end = sheet->row_count;
        }
    }
}
