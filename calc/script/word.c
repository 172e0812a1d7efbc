#include "calc/script/word.h"

#include <string.h>

#include "calc/script/scan.h"

static TokenKind keyword_kind(const char *name) {
    if (strcmp(name, "to") == 0) {
        return TOKEN_TO;
    }
    return strcmp(name, "forget") == 0 ? TOKEN_FORGET : TOKEN_KEY;
}

static Meaning meaning_of(const char *start, const char *end) {
    return name_lookup(name_of((Text){start, end}).text);
}

static bool is_function(const Key *key) {
    return key != NULL && key->kind == KIND_FUNCTION;
}

// x is free, although it means times until then. sin30 and rcl1 are not.
bool word_is_reserved(Text word) {
    const Name name = name_of(word);
    Text rest = word;
    scan_letters(&rest);
    const Key *key = meaning_of(word.start, rest.start).key;
    scan_digits(&rest);
    if (rest.start == rest.end && (is_function(key) || (key != NULL && key->digits > 0))) {
        return true;
    }
    const Meaning meaning = name_lookup(name.text);
    return (meaning_exists(meaning) && meaning.key != KEY_TIMES) ||
           keyword_kind(name.text) != TOKEN_KEY;
}

bool word_refuse_keypad_key(Text line, const char *place, const char *name, Diagnostic *mistake) {
    return diagnostic_set(mistake, line, place,
                          "'%s' only works the keypad; name the key itself, such as asin or sinh",
                          name);
}

static bool refuse_unknown(const Lexer *lexer, Text word, Diagnostic *mistake) {
    const Name name = name_of(word);
    const Excerpt shown = text_excerpt(word);
    Product product;
    const Name nearest = name_nearest(lexer->variables, name.text);
    const bool is_product = name_spells_variables(lexer->variables, name.text, &product);
    if (!is_product && nearest.text[0] == '\0') {
        return diagnostic_set(mistake, lexer->line, word.start,
                              "unknown name '%s'; `c64calc keys` lists the names", shown.text);
    }
    return diagnostic_set(mistake, lexer->line, word.start, "unknown name '%s'; did you mean '%s'?",
                          shown.text, is_product ? product.text : nearest.text);
}

// Nobody reads tan(30) or a lone rad as a product, whatever variables there are.
static bool is_plainly_a_key(const Token *token, const char *start, Text line, Text rest) {
    const bool is_apart = (start == line.start || token->follows_blank) &&
                          (scan_blanks(&rest) > 0 || rest.start == rest.end);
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

bool word_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake) {
    const Text here = *rest;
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
    const Text taken = {here.start, rest->start};
    const Name name = name_of(taken);
    token->kind = keyword_kind(name.text);
    token->key = meaning.key;
    token->call = meaning.call;
    if (token->kind != TOKEN_KEY) {
        return true;
    }
    if (!meaning_exists(meaning) || variable_lookup(lexer->variables, name.text) != NO_VARIABLE) {
        *rest = rest->start > word.end ? *rest : after_word;
        return refuse_unknown(lexer, (Text){here.start, rest->start}, mistake);
    }

    Product product;
    if (!is_plainly_a_key(token, here.start, lexer->line, *rest) &&
        name_spells_variables(lexer->variables, name.text, &product)) {
        return diagnostic_set(
            mistake, lexer->line, here.start,
            "'%s' could be the key or %s; write the product, or forget a variable", name.text,
            product.text);
    }
    return !token_has_kind(token, KIND_KEYPAD) ||
           word_refuse_keypad_key(lexer->line, here.start, name.text, mistake);
}
