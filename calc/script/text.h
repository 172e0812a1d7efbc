// Stretches of UTF-8, which may hold anything: a NUL, a control code, a broken character.
#ifndef CALC_SCRIPT_TEXT_H
#define CALC_SCRIPT_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *start;
    const char *end;
} Text;

Text text_of(const char *string);

static inline size_t text_length(Text text) {
    return (size_t)(text.end - text.start);
}

bool text_is(Text text, const char *string);
bool text_holds(Text text, char byte);

enum { NO_CHARACTER = -1, BROKEN_CHARACTER = -2 };

// Takes the first character off the text. A byte that starts none is a BROKEN_CHARACTER.
int32_t text_take(Text *text);

bool text_is_utf8(Text text);

// Whether a terminal shows the character, rather than obeying or hiding it.
bool character_is_printable(int32_t character);

// The start of a text for a message, with ? for what is not printable.
typedef struct {
    char text[64];
} Excerpt;

Excerpt text_excerpt(Text text);

#endif
