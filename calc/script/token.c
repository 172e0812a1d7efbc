#include "calc/script/token.h"

#include <string.h>
#include <strings.h>

#include "calc/script/names.h"
#include "calc/script/scan.h"

typedef struct {
    char text[LONGEST_NAME + 1];
} Name;

// Cut short if it is longer than any name.
static Name spell(const char *start, const char *end) {
    Name name = {{0}};
    Text word = {start, end};
    for (size_t i = 0; i < LONGEST_NAME && word.start < word.end; i++) {
        name.text[i] = (char)scan_take(&word);
    }
    return name;
}

static bool is_letter(int32_t character) {
    return character >= 'a' && character <= 'z';
}

static bool refuse_name(Text line, Text word, Diagnostic *mistake) {
    const Name name = spell(word.start, word.end);
    const char *nearest = name_nearest(name.text);
    const Excerpt excerpt = text_excerpt(word);
    if (nearest == NULL) {
        return diagnostic_set(mistake, line, word.start,
                              "unknown name '%s'; `c64calc keys` lists the names", excerpt.text);
    }
    return diagnostic_set(mistake, line, word.start, "unknown name '%s'; did you mean '%s'?",
                          excerpt.text, nearest);
}

static bool refuse_keypad_key(Text line, const char *place, const char *name, Diagnostic *mistake) {
    return diagnostic_set(mistake, line, place,
                          "'%s' only works the keypad; name the key itself, such as asin or sinh",
                          name);
}

static bool take_name(Text line, Text *rest, Token *token, Diagnostic *mistake) {
    const char *start = rest->start;
    while (is_letter(scan_peek(*rest))) {
        scan_take(rest);
    }
    token->key = name_lookup(spell(start, rest->start).text);

    // A sign or digits may be part of the name: m+, log2. But log25 and log2.5 are log and a
    // number.
    Text longer = *rest;
    const bool has_sign = scan_accept(&longer, '-') || scan_accept(&longer, '+');
    if (has_sign && token->key == NULL && scan_peek((Text){start, rest->end}) == 'm' &&
        (token->key = name_lookup(spell(start, longer.start).text)) != NULL) {
        *rest = longer;
    } else if (scan_digits(&longer) > 0 && scan_peek(longer) != '.' &&
               !scan_sees_digit_after(longer, ',')) {
        const Key *key = name_lookup(spell(start, longer.start).text);
        const bool looks_called =
            token->key != NULL && token->key->kind == KIND_FUNCTION && scan_peek(longer) == '(';
        // log3(9) and sin-1(.5) are meant as functions, not as products.
        if (key != NULL || looks_called) {
            token->key = key;
            *rest = longer;
        }
    }

    if (token->key == NULL) {
        return refuse_name(line, (Text){start, rest->start}, mistake);
    }
    return token->key->kind != KIND_KEYPAD ||
           refuse_keypad_key(line, start, token->key->name, mistake);
}

// Read here, so that `fix 2 100` does not hold the number 2 100.
static void take_digit_of_key(Text *rest, Token *token) {
    Text after = *rest;
    scan_blanks(&after);
    const int32_t digit = scan_take(&after);
    if (is_digit(digit)) {
        token->digit = key_for((char)digit);
        *rest = after;
    }
}

char superscript_lowered(int32_t character) {
    switch (character) {
    case u'⁻': return '-';
    case u'⁰': return '0';
    case u'¹': return '1';
    case u'²': return '2';
    case u'³': return '3';
    default: return (char)(character >= u'⁴' && character <= u'⁹' ? character - u'⁴' + '4' : 0);
    }
}

// Returns false if there is none.
static bool take_superscript(Text *rest, Token *token) {
    Text after = *rest;
    const bool is_negative = scan_accept(&after, u'⁻');
    size_t digits = 0;
    while (is_digit(superscript_lowered(scan_peek(after)))) {
        scan_take(&after);
        digits++;
    }
    if (digits == 0) {
        return false;
    }
    const int32_t only = digits == 1 && !is_negative ? scan_peek(*rest) : NO_CHARACTER;
    if (only == u'²' || only == u'³') {
        token->key = key_named(only == u'²' ? "sq" : "cube");
    }
    token->kind = TOKEN_SUPERSCRIPT;
    *rest = after;
    return true;
}

static bool take_check(Text line, Text *rest, Token *token, Diagnostic *mistake) {
    const char *bracket = rest->start;
    scan_take(rest);
    scan_blanks(rest);
    token->kind = TOKEN_CHECK;
    token->expected = (Text){rest->start, rest->start};
    while (!scan_accept(rest, ']')) {
        if (scan_take(rest) == NO_CHARACTER) {
            return diagnostic_set(mistake, line, bracket, "this check has no closing ]");
        }
        token->expected.end = rest->start;
        scan_blanks(rest);
    }
    return true;
}

static const char *advice_on(int32_t character) {
    switch (character) {
    case ',': return "; a decimal comma stands between digits, and functions take one operand";
    case '$': return "; numbers are decimal, and have no currency";
    case ':': return "; to divide, write /";
    case '{':
    case '}': return "; use ( and )";
    case u'°': return "; angles are in degrees unless rad or grad comes first";
    default: return "";
    }
}

static bool refuse_character(Text line, Text rest, Diagnostic *mistake) {
    const char *start = rest.start;
    const int32_t character = text_take(&rest);
    if (character == BROKEN_CHARACTER) {
        return diagnostic_set(mistake, line, start, "byte 0x%02X is not UTF-8", (uint8_t)*start);
    }
    if (!character_is_printable(character)) {
        return diagnostic_set(mistake, line, start, "unexpected character U+%04X",
                              (unsigned)character);
    }
    return diagnostic_set(mistake, line, start, "unexpected character '%s'%s",
                          text_excerpt((Text){start, rest.start}).text, advice_on(character));
}

static const Key *take_symbol(Text *rest) {
    const int32_t character = scan_take(rest);
    switch (character) {
    case '*': return key_for(scan_accept(rest, '*') ? '^' : '*');
    case u'√': return key_named("sqrt");
    case u'∛': return key_named("cbrt");
    case u'π': return key_named("pi");
    default: return character > ' ' && character <= '~' ? key_for((char)character) : NULL;
    }
}

static bool is_line_break(int32_t character) {
    return character == '\n' || character == '\r';
}

// Arguments and pasted text can hold line breaks. Those around the line do no harm.
static size_t skip_breaks(Text *rest) {
    size_t count = 0;
    while (is_line_break(scan_peek(*rest))) {
        scan_take(rest);
        count += 1 + scan_blanks(rest);
    }
    return count;
}

// Moves on to the next token.
static bool skip_space(Text line, Text *rest, Diagnostic *mistake) {
    const bool is_first = rest->start == line.start;
    const char *line_break = NULL;
    scan_blanks(rest);
    for (;;) {
        const char *place = rest->start;
        if (scan_accept(rest, '#')) {
            while (rest->start < rest->end && !is_line_break(*rest->start)) {
                rest->start++;
            }
        } else if (skip_breaks(rest) > 0) {
            line_break = place;
        } else {
            break;
        }
    }
    return line_break == NULL || is_first || rest->start == rest->end ||
           diagnostic_set(mistake, line, line_break, "there is more than one line here");
}

bool token_take(Text line, Text *rest, Token *token, Diagnostic *mistake) {
    const char *previous_end = rest->start;
    if (!skip_space(line, rest, mistake)) {
        return false;
    }
    const Text here = *rest;
    const int32_t first = scan_peek(here);
    *token = (Token){.kind = TOKEN_KEY, .follows_blank = here.start != previous_end};

    bool is_sound = true;
    if (first == NO_CHARACTER) {
        token->kind = TOKEN_END;
        token->source = (Text){previous_end, previous_end};
        return true;
    }
    if (first == '2' && text_length(here) >= 3 && strncasecmp(here.start, "2nd", 3) == 0) {
        return refuse_keypad_key(line, here.start, "2nd", mistake);
    }
    if (first == '[') {
        is_sound = take_check(line, rest, token, mistake);
    } else if (is_digit(first) || first == '.') {
        token->kind = TOKEN_NUMBER;
        is_sound = numeral_take(line, rest, &token->numeral, mistake);
    } else if (is_letter(first)) {
        is_sound = take_name(line, rest, token, mistake);
    } else if (!take_superscript(rest, token)) {
        token->key = take_symbol(rest);
        is_sound = token->key != NULL || refuse_character(line, here, mistake);
    }
    if (token->key != NULL && token->key->digits > 0) {
        take_digit_of_key(rest, token);
    }
    token->source = (Text){here.start, rest->start};
    return is_sound;
}
