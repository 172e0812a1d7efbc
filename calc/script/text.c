#include "calc/script/text.h"

#include <string.h>

Text text_of(const char *string) {
    return (Text){string, string + strlen(string)};
}

// Decodes UTF-8 itself, since mbrtowc() depends on the locale.
int32_t text_take(Text *text) {
    if (text->start == text->end) {
        return NO_CHARACTER;
    }
    const uint8_t lead = (uint8_t)*text->start++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC0 || lead > 0xF4) {
        return BROKEN_CHARACTER;
    }

    static const int32_t least[] = {0, 0x80, 0x800, 0x10000};
    const size_t more = 1U + (lead >= 0xE0) + (lead >= 0xF0);
    if (text_length(*text) < more) {
        return BROKEN_CHARACTER;
    }
    int32_t character = lead & (0x3F >> more);
    for (size_t i = 0; i < more; i++) {
        if ((text->start[i] & 0xC0) != 0x80) {
            return BROKEN_CHARACTER;
        }
        character = character << 6 | (text->start[i] & 0x3F);
    }
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < least[more] || character > 0x10FFFF || is_surrogate) {
        return BROKEN_CHARACTER;
    }
    text->start += more;
    return character;
}

bool text_is_utf8(Text text) {
    int32_t character = 0;
    while (character >= 0) {
        character = text_take(&text);
    }
    return character == NO_CHARACTER;
}

bool character_is_printable(int32_t character) {
    const bool is_control = character < ' ' || (character >= 0x7F && character <= 0x9F);
    const bool steers_text = (character >= 0x200B && character <= 0x200F) ||
                             (character >= 0x2028 && character <= 0x202E) ||
                             (character >= 0x2060 && character <= 0x2069) || character == 0xFEFF;
    return !is_control && !steers_text;
}

Excerpt text_excerpt(Text text) {
    enum { LONGEST = 40 };
    Excerpt excerpt = {{0}};
    size_t length = 0;
    while (text.start < text.end && length < LONGEST) {
        const char *start = text.start;
        const bool is_printable = character_is_printable(text_take(&text));
        const Text shown = is_printable ? (Text){start, text.start} : text_of("?");
        memcpy(excerpt.text + length, shown.start, text_length(shown));
        length += text_length(shown);
    }
    if (text.start < text.end) {
        memcpy(excerpt.text + length, "...", sizeof "...");
    }
    return excerpt;
}

bool text_is(Text text, const char *string) {
    return text_length(text) == strlen(string) && memcmp(text.start, string, strlen(string)) == 0;
}

bool text_holds(Text text, char byte) {
    return memchr(text.start, byte, text_length(text)) != NULL;
}
