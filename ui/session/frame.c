#include "ui/session/frame.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ui/session/unicode.h"

enum { LEAST_PANE_ROWS = 6, LEAST_PANEL_ROWS = 3 };

static int screen_rows_in(int rows, bool is_wide) {
    if (rows > SCREEN_KEYPAD_END) {
        return SCREEN_KEYPAD_END;
    }
    const int spare = rows - 1 - (is_wide ? 0 : LEAST_PANE_ROWS);
    if (spare >= LEAST_PANEL_ROWS) {
        return spare < SCREEN_KEYPAD_TOP ? spare : SCREEN_KEYPAD_TOP;
    }
    return rows > LEAST_PANEL_ROWS ? LEAST_PANEL_ROWS : rows - 1;
}

Arrangement arrangement_in(int columns, int rows) {
    const bool is_wide = columns >= WIDE_COLUMNS;
    const int most_columns = columns < MOST_FRAME_COLUMNS ? columns : MOST_FRAME_COLUMNS;
    Arrangement arrangement = {is_wide ? most_columns : NARROW_COLUMNS,
                               rows < MOST_FRAME_ROWS ? rows : MOST_FRAME_ROWS,
                               .screen_rows = screen_rows_in(rows, is_wide)};
    if (!is_wide) {
        arrangement.pane_covers_keypad =
            rows > SCREEN_KEYPAD_END && rows <= SCREEN_KEYPAD_END + LEAST_PANE_ROWS;
        arrangement.pane_top =
            arrangement.pane_covers_keypad ? SCREEN_KEYPAD_TOP : arrangement.screen_rows;
    }
    return arrangement;
}

void pen_put(Pen *pen, uint32_t character) {
    if (pen->frame && pen->row >= 0 && pen->column < pen->end) {
        pen->frame->cells[pen->row][pen->column] = (Cell){
            .character = unicode_is_printable(character) ? character : '?',
            .ascii = unicode_to_ascii(character),
            .style = pen->style,
            .target = pen->target,
        };
    }
    pen->column++;
}

void pen_print(Pen *pen, const char *format, ...) {
    char text[MOST_FRAME_COLUMNS * LONGEST_UTF8 + 1];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    for (const char *rest = text; *rest;) {
        pen_put(pen, unicode_next(&rest));
    }
}

void pen_pad_to(Pen *pen, int column) {
    while (pen->column < column) {
        pen_put(pen, ' ');
    }
}

// A row may end before a blank, or after an operator. A sign stays with its number.
static bool may_break(const char *start, const char *at) {
    bool follows_operand = at - start > 1 && (isdigit((unsigned char)at[-2]) || at[-2] == ')');
    return *at == ' ' || (follows_operand && strchr("+-*/^", at[-1]));
}

const char *pen_write_some(Pen *pen, const char *text) {
    const char *end = text;
    const char *last_break = NULL;
    for (int column = pen->column; *end && column < pen->end; column++) {
        unicode_next(&end);
        last_break = may_break(text, end) ? end : last_break;
    }
    if (*end && last_break) {
        end = last_break;
    }
    while (text < end) {
        pen_put(pen, unicode_next(&text));
    }
    return text + strspn(text, " ");
}

Target target_on_screen(int half_row, int column) {
    return (Target){TARGET_SCREEN, half_row * SCREEN_COLUMNS + column};
}

bool same_target(Target a, Target b) {
    return a.kind == b.kind && a.index == b.index;
}
