// Walks over text in the plain spelling of the script language: ASCII in lower case. The
// typographer's signs and spaces, and full-width forms, come as the characters that they stand for.
#ifndef CALC_SCRIPT_SCAN_H
#define CALC_SCRIPT_SCAN_H

#include "calc/script/text.h"

int32_t scan_take_unicode(Text *text);

static inline int32_t scan_take(Text *text) {
    if (text->start == text->end || (uint8_t)*text->start >= 0x80) {
        return scan_take_unicode(text);
    }
    const int32_t character = (uint8_t)*text->start++;
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

static inline int32_t scan_peek(Text text) {
    return scan_take(&text);
}

// Takes the character if it comes next.
static inline bool scan_accept(Text *text, int32_t character) {
    Text rest = *text;
    if (scan_take(&rest) != character) {
        return false;
    }
    *text = rest;
    return true;
}

static inline bool is_digit(int32_t character) {
    return character >= '0' && character <= '9';
}

static inline bool is_letter(int32_t character) {
    return character >= 'a' && character <= 'z';
}

static inline bool is_hex_digit(int32_t character) {
    return is_digit(character) || (character >= 'a' && character <= 'f');
}

static inline int hex_digit_value(int32_t digit) {
    return is_digit(digit) ? digit - '0' : digit - 'a' + 10;
}

// Whether the character comes next, and then a digit.
static inline bool scan_sees_digit_after(Text text, int32_t character) {
    return scan_accept(&text, character) && is_digit(scan_peek(text));
}

// Each returns how many it took.
size_t scan_digits(Text *text);
size_t scan_letters(Text *text);
size_t scan_word(Text *text); // letters, digits and underscores
size_t scan_blanks(Text *text);

// Runs one of those two, and returns the text that it took.
static inline Text scan_span(Text *text, size_t (*take)(Text *)) {
    const char *start = text->start;
    take(text);
    return (Text){start, text->start};
}

// Takes blanks, and the word after them if it starts with a letter. Returns that word, or no text.
Text scan_name(Text *text);

// The digit, sign or parenthesis that a raised character stands for, or 0.
char superscript_lowered(int32_t character);

// The digit that a lowered character stands for, or 0.
static inline char subscript_raised(int32_t character) {
    return (char)(character >= u'₀' && character <= u'₉' ? character - u'₀' + '0' : 0);
}

// Of a digit that is plain, raised or lowered.
static inline int digit_value(int32_t digit) {
    return (is_digit(digit) ? digit : superscript_lowered(digit) | subscript_raised(digit)) - '0';
}

#endif
