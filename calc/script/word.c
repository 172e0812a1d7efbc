#include "calc/script/word.h"

#include <string.h>

#include "calc/script/advice.h"
#include "calc/script/scan.h"

typedef struct {
    const char *name;
    TokenKind kind;
    bool gives_way;
} Keyword;

static Keyword keyword_named(const char *name) {
    static const Keyword keywords[] = {
        {"to", TOKEN_TO, false},
        {"forget", TOKEN_FORGET, false},
        {"in", TOKEN_TO, true},
        {"as", TOKEN_TO, true},
    };
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++) {
        if (strcmp(keywords[i].name, name) == 0) {
            return keywords[i];
        }
    }
    return (Keyword){name, scale_named(name) > 0 ? TOKEN_SCALE : TOKEN_KEY, true};
}

static Meaning meaning_of(const char *start, const char *end) {
    return name_lookup(name_of((Text){start, end}).text);
}

static bool is_function(const Key *key) {
    return key != NULL && key->kind == KIND_FUNCTION;
}

// sin30 and rcl1 are taken too.
bool word_is_reserved(Text word) {
    const Name name = name_of(word);
    Text rest = word;
    scan_letters(&rest);
    const Meaning stem = meaning_of(word.start, rest.start);
    scan_digits(&rest);
    if (rest.start == rest.end && !stem.gives_way &&
        (is_function(stem.key) || (stem.key != NULL && stem.key->digits > 0))) {
        return true;
    }
    return !name_lookup(name.text).gives_way || !keyword_named(name.text).gives_way;
}

bool word_refuse_keypad_key(Text line, const char *place, const char *name, Diagnostic *mistake) {
    return diagnostic_set(mistake, line, place,
                          "'%s' only works the keypad; name the key itself, such as asin or sinh",
                          name);
}

static bool format_follows(Text rest) {
    scan_blanks(&rest);
    const char *start = rest.start;
    scan_letters(&rest);
    const Key *key = meaning_of(start, rest.start).key;
    return key != NULL && key->kind == KIND_MODE;
}

// tan(30) and a lone rad are not products, whatever variables there are.
static bool is_plainly_a_key(const Token *token, const char *start, Text line, Text rest) {
    const bool is_apart = (start == line.start || token->follows_blank) &&
                          (scan_blanks(&rest) > 0 || rest.start == rest.end);
    if (token->kind != TOKEN_KEY) {
        return token->kind != TOKEN_TO || format_follows(rest);
    }
    scan_blanks(&rest);
    const int32_t next = scan_peek(rest);
    const Key *key = token->key;
    if (key == NULL || is_function(key)) {
        return next == '(' || is_digit(next) || is_letter(next);
    }
    return (token->call != NULL && next == '(') || key->digits > 0 ||
           (is_apart && (key->kind == KIND_MODE || key->kind == KIND_OPERATOR));
}

// Once m is a variable, 2m+1 is a sum, but 5 m+ is still the key.
static bool ends_signed_name(const Token *token, bool is_variable, Text rest) {
    const bool is_apart = scan_blanks(&rest) > 0;
    return !is_variable || rest.start == rest.end || (token->follows_blank && is_apart);
}

// A sign or digits may be part of a name: m+, log2. But log25 and log2.5 are log and a number.
static Meaning take_name(const Lexer *lexer, Text *rest, const Token *token, bool is_variable) {
    const char *start = rest->start;
    scan_letters(rest);
    const Meaning plain = meaning_of(start, rest->start);

    Text longer = *rest;
    const bool has_sign = scan_accept(&longer, '-') || scan_accept(&longer, '+');
    if (has_sign && !meaning_exists(plain)) {
        const Meaning with_sign = meaning_of(start, longer.start);
        if (meaning_exists(with_sign) && ends_signed_name(token, is_variable, longer)) {
            *rest = longer;
            return with_sign;
        }
    }
    if (scan_digits(&longer) == 0 || (has_sign && !is_function(plain.key))) {
        return plain;
    }
    const bool starts_decimals =
        scan_peek(longer) == '.' || (!lexer->commas_part && scan_sees_digit_after(longer, ','));
    const Meaning with_digits = meaning_of(start, longer.start);
    // log3(9) and sin-1(.5) are meant as functions, not as products.
    const bool looks_called = is_function(plain.key) && scan_peek(longer) == '(';
    if (meaning_exists(plain) && (starts_decimals || (with_digits.key == NULL && !looks_called))) {
        return plain;
    }
    *rest = longer;
    return with_digits;
}

// Takes one letter of a word such as gh, from any place in it.
static bool take_factor(const Lexer *lexer, Text *rest, Token *token) {
    Text word = *rest;
    scan_word(&word);
    word = (Text){rest->start, word.start};
    while (word.start > lexer->line.start && text_length(word) <= LONGEST_NAME &&
           is_letter(scan_peek((Text){word.start - 1, word.start}))) {
        word.start--;
    }
    if (!word_is_product(lexer->variables, word)) {
        return false;
    }
    token->kind = TOKEN_VARIABLE;
    token->key = token->call = NULL;
    token->variable = variable_lookup(lexer->variables, (const char[]){*rest->start++, '\0'});
    return true;
}

// The base in log₂ 8. The usual ones have keys of their own.
static void take_base(Text *rest, Token *token) {
    Text base = {rest->start, rest->start};
    while (is_digit(subscript_raised(scan_peek(*rest)))) {
        scan_take(rest);
        base.end = rest->start;
    }
    if (text_is(base, "₂")) {
        token->key = key_named("log2");
    } else if (text_length(base) > 0 && !text_is(base, "₁₀")) {
        token->base = base;
    }
    token->call = text_length(base) > 0 ? NULL : token->call;
}

bool word_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake) {
    const Text here = *rest;
    const bool is_inside_word =
        here.start > lexer->line.start && is_letter(scan_peek((Text){here.start - 1, here.start}));
    if (is_inside_word && take_factor(lexer, rest, token)) {
        return true;
    }
    Text after_word = here;
    scan_word(&after_word);
    const Text word = {here.start, after_word.start};
    token->variable = variable_lookup(lexer->variables, name_of(word).text);
    const bool is_variable = token->variable != NO_VARIABLE;

    const Meaning meaning = take_name(lexer, rest, token, is_variable);
    if (is_variable && (!meaning_exists(meaning) || rest->start <= word.end)) {
        token->kind = TOKEN_VARIABLE;
        *rest = after_word;
        return true;
    }
    const Name name = name_of((Text){here.start, rest->start});
    const Keyword keyword = keyword_named(name.text);
    token->kind = keyword.kind;
    token->key = meaning.key;
    token->call = meaning.call;
    const bool is_known = (meaning_exists(meaning) || keyword.kind != TOKEN_KEY) &&
                          variable_lookup(lexer->variables, name.text) == NO_VARIABLE;
    const bool is_plain = is_known && is_plainly_a_key(token, here.start, lexer->line, *rest);
    const bool gives_way = meaning.gives_way && keyword.gives_way;
    Text after_letter = here;
    if (!is_plain && gives_way && take_factor(lexer, &after_letter, token)) {
        *rest = after_letter;
        return true;
    }
    if (!is_known) {
        *rest = rest->start > word.end ? *rest : after_word;
        return refuse_unknown_name(lexer, (Text){here.start, rest->start}, mistake);
    }

    Product product;
    if (!is_plain && !gives_way && keyword.kind == TOKEN_KEY &&
        name_spells_variables(lexer->variables, name.text, &product)) {
        return diagnostic_set(
            mistake, lexer->line, here.start,
            "'%s' could be the key or %s; write the product, or forget a variable", name.text,
            product.text);
    }
    if (strcmp(name.text, "log") == 0) {
        take_base(rest, token);
    }
    return !token_has_kind(token, KIND_KEYPAD) ||
           word_refuse_keypad_key(lexer->line, here.start, name.text, mistake);
}
