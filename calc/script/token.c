#include "calc/script/token.h"

#include <string.h>
#include <strings.h>

#include "calc/script/scan.h"
#include "calc/script/word.h"

// Takes the digit of a key such as `fix`, so that `fix 2 100` does not hold the number 2 100.
static void take_digit_of_key(Text *rest, Token *token) {
    Text after = *rest;
    scan_blanks(&after);
    const int32_t digit = scan_take(&after);
    if (is_digit(digit)) {
        token->digit = &keys[digit - '0'];
        *rest = after;
    }
}

// Takes the longest run of raised characters that is a whole exponent: ², ⁻¹, ⁵⁻², ⁽¹⁺²⁾. Returns
// false if there is none.
static bool take_superscript(Text *rest, Token *token) {
    const char *start = rest->start;
    int depth = 0;
    char last = '(';
    for (Text after = *rest;;) {
        const char next = superscript_lowered(scan_take(&after));
        const bool has_operand = is_digit(last) || last == ')';
        const bool fits = next == ')' ? has_operand && depth > 0
                          : next == '('
                              ? !has_operand
                              : next != 0 && (has_operand || last == '(' || is_digit(next));
        if (!fits) {
            break;
        }
        depth += (next == '(') - (next == ')');
        last = next;
        *rest = depth == 0 && (is_digit(next) || next == ')') ? after : *rest;
    }
    const Text run = {start, rest->start};
    if (text_length(run) == 0) {
        return false;
    }
    token->kind = TOKEN_SUPERSCRIPT;
    token->key = text_is(run, "²") ? KEY_SQUARE : text_is(run, "³") ? KEY_CUBE : NULL;
    return true;
}

static bool take_rounding_bracket(Text *rest, Token *token) {
    const int32_t bracket = scan_peek(*rest);
    if (bracket < u'⌈' || bracket > u'⌋') {
        return false;
    }
    scan_take(rest);
    token->key = bracket == u'⌈' || bracket == u'⌊' ? KEY_OPEN : KEY_CLOSE;
    token->rounding = key_named(bracket >= u'⌊' ? "floor" : "ceil");
    return true;
}

static bool take_comparison(Text *rest, Token *token) {
    const struct {
        int32_t first, second;
        const Key *key;
    } spellings[] = {
        {'<', '<', NULL},         {'>', '>', NULL},        {'<', '=', KEY_AT_MOST},
        {'>', '=', KEY_AT_LEAST}, {'<', '>', KEY_UNEQUAL}, {'<', 0, KEY_LESS},
        {'>', 0, KEY_GREATER},    {u'≤', 0, KEY_AT_MOST},  {u'⩽', 0, KEY_AT_MOST},
        {u'≥', 0, KEY_AT_LEAST},  {u'⩾', 0, KEY_AT_LEAST}, {u'≠', 0, KEY_UNEQUAL},
    };
    Text after = *rest;
    const int32_t first = scan_take(&after);
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        if (spellings[i].first == first &&
            (spellings[i].second == 0 || scan_accept(&after, spellings[i].second))) {
            token->comparison = spellings[i].key;
            break;
        }
    }
    if (token->comparison != NULL) {
        token->kind = TOKEN_COMPARISON;
        *rest = after;
    }
    return token->comparison != NULL;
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
    case '$': return "; it stands before a hex number or money";
    case ':': return "; to divide, write /";
    case '{':
    case '}': return "; use ( and )";
    case '\'': return "; minutes and seconds follow degrees, as in 0°30'";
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

// A symbol is one character, or a doubled one such as **. Only real asterisks double: 2××5 is a
// typo.
static Meaning take_symbol(Text *rest) {
    const Text start = *rest;
    Text raw = start;
    const int32_t written = text_take(&raw);
    const int32_t plain = scan_take(rest);
    if (plain == u'°') {
        return (Meaning){.key = KEY_ARCDEG};
    }
    if (plain > '~') {
        Name symbol = {{0}};
        memcpy(symbol.text, start.start, (size_t)(rest->start - start.start));
        return name_lookup(symbol.text);
    }
    if (plain <= ' ') {
        return (Meaning){0};
    }
    if ((written == plain || written >= u'！') && text_take(&raw) == written) {
        const Meaning doubled = name_lookup((const char[]){(char)plain, (char)plain, '\0'});
        if (meaning_exists(doubled)) {
            *rest = raw;
            return doubled;
        }
    }
    return name_lookup((const char[]){(char)plain, '\0'});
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

// The 6 of 6'2". A mark that groups digits has three after it.
static bool take_feet(Text line, Text *rest, Token *token, Diagnostic *mistake) {
    Text after = *rest;
    Text feet = scan_span(&after, scan_digits);
    if (!scan_accept(&after, '\'') || scan_digits(&after) >= 3) {
        return false;
    }
    rest->start = feet.end;
    return numeral_take(line, &feet, MARKS_UNKNOWN, &token->numeral, mistake);
}

// In RPN a blank ends it, so 5 100 and 2 3/4 are two numbers.
static bool take_numeral(const Lexer *lexer, Text *rest, Numeral *numeral, Diagnostic *mistake) {
    Text text = *rest;
    if (lexer->is_on_stack) {
        Text after = text;
        while (after.start < after.end && scan_blanks(&(Text){after.start, after.end}) == 0) {
            scan_take(&after);
        }
        text.end = after.start;
    }
    const Marks marks = lexer->commas_part ? MARKS_COMMAS_PART : MARKS_UNKNOWN;
    const bool is_sound = numeral_take(lexer->line, &text, marks, numeral, mistake);
    if (is_sound && !lexer->digits_join) {
        numeral_take_fraction(&text, numeral);
    }
    rest->start = text.start;
    return is_sound;
}

static bool take_content(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake) {
    const Text here = *rest;
    const int32_t first = scan_peek(here);
    if (first == '2' && text_length(here) >= 3 && strncasecmp(here.start, "2nd", 3) == 0) {
        return word_refuse_keypad_key(lexer->line, here.start, "2nd", mistake);
    }
    if (numeral_starts(lexer->line, here)) {
        token->kind = TOKEN_NUMBER;
        if (lexer->reads_units && take_feet(lexer->line, rest, token, mistake)) {
            return true;
        }
        return take_numeral(lexer, rest, &token->numeral, mistake);
    }
    if (is_letter(first)) {
        return word_take(lexer, rest, token, mistake);
    }
    if (first == '[') {
        return take_check(lexer->line, rest, token, mistake);
    }
    if (scan_accept(rest, ',')) {
        token->kind = TOKEN_COMMA;
        return true;
    }
    if (take_superscript(rest, token) || take_rounding_bracket(rest, token) ||
        take_comparison(rest, token)) {
        return true;
    }
    token->kind = first == '|' ? TOKEN_BAR : TOKEN_KEY;
    const Meaning meaning = take_symbol(rest);
    token->key = meaning.key;
    token->call = meaning.call;
    return meaning_exists(meaning) || first == '|' || refuse_character(lexer->line, here, mistake);
}

bool token_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake) {
    const char *previous_end = rest->start;
    bool is_sound = skip_space(lexer->line, rest, mistake);
    const char *start = rest->start;
    *token = (Token){.kind = TOKEN_KEY, .follows_blank = start != previous_end};
    if (is_sound && start == rest->end) {
        token->kind = TOKEN_END;
        token->source = (Text){previous_end, previous_end};
        return true;
    }
    is_sound = is_sound && take_content(lexer, rest, token, mistake);
    if (!is_sound) {
        token->kind = TOKEN_BAD;
        token->key = token->call = NULL;
    } else if (token->key != NULL && token->key->digits > 0) {
        take_digit_of_key(rest, token);
    }
    token->source = (Text){start, rest->start};
    return is_sound;
}

bool token_is_operand(const Token *token) {
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_VARIABLE || token->key == KEY_OPEN ||
           token_has_kind(token, KIND_VALUE) || (token->call != NULL && token->key == NULL);
}
