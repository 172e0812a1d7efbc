#include "ui/session/unicode.h"

#include <string.h>

#include "calc/script/text.h"

enum { LAST_CHARACTER = 0x10FFFF };

uint32_t unicode_next(const char **text) {
    Text rest = {*text, *text + strnlen(*text, LONGEST_UTF8)};
    int32_t character = text_take(&rest);
    *text = rest.start;
    return (uint32_t)character;
}

int unicode_count(const char *text) {
    int count = 0;
    for (; *text; count++) {
        unicode_next(&text);
    }
    return count;
}

const char *unicode_previous(const char *start, const char *place) {
    while (place > start && (*--place & 0xC0) == 0x80) {
    }
    return place;
}

size_t unicode_encode(uint32_t character, char text[LONGEST_UTF8]) {
    static const uint32_t largest[LONGEST_UTF8] = {0x7F, 0x7FF, 0xFFFF, UINT32_MAX};
    static const uint8_t lead[LONGEST_UTF8] = {0x00, 0xC0, 0xE0, 0xF0};
    size_t followers = 0;
    while (character > largest[followers]) {
        followers++;
    }
    for (size_t i = followers; i > 0; i--) {
        text[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    text[0] = (char)(lead[followers] | character);
    return followers + 1;
}

bool unicode_is_printable(uint32_t character) {
    return character <= LAST_CHARACTER && character_is_printable((int32_t)character);
}

char unicode_to_ascii(uint32_t character) {
    if (character >= ' ' && character <= '~') {
        return (char)character;
    }
    for (const char *pair = "≈~°o▐|×*·*÷/−-–-²2³3√Vπp\u00A0 \u202F "; *pair; pair++) {
        if (unicode_next(&pair) == character) {
            return *pair;
        }
    }
    return '?';
}
