#include "ui/session/frame.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ui/session/unicode.h"

void pen_put(Pen *pen, uint32_t character) {
    if (pen->frame && pen->column < pen->end) {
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
    char text[WIDE_COLUMNS * LONGEST_UTF8 + 1];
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

bool same_target(Target a, Target b) {
    return a.kind == b.kind && a.index == b.index;
}
