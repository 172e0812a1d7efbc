#include "calc/script/word.h"

#include <string.h>

#include "calc/script/advice.h"
#include "calc/script/prelude/prelude.h"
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

// A key's name with its digits, such as sin30 or rcl1, is reserved too.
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
    const bool looks_called = (is_function(plain.key) && scan_peek(longer) == '(') ||
                              (lexer->is_on_stack && with_digits.call != NULL);
    if (meaning_exists(plain) && (starts_decimals || (with_digits.key == NULL && !looks_called))) {
        return plain;
    }
    *rest = longer;
    return with_digits;
}

static bool is_variable(const Lexer *lexer, const char *name) {
    return name_is_variable(lexer->variables, lexer->locals, name);
}

// Whether the word is two or more variables of one letter each, such as gh. A method that still
// lacks its variable may take one more letter, as the t of `at`.
static bool is_product(const Lexer *lexer, Text word, bool may_hold_unknown) {
    const int implied = may_hold_unknown ? local_implied(lexer->locals) : NO_LOCAL;
    bool can_take = implied != NO_LOCAL && lexer->locals->items[implied].name.text[0] == '\0';
    bool has_variable = false;
    int32_t unknown = 0;
    if (text_length(word) < 2 || text_length(word) > LONGEST_NAME) {
        return false;
    }
    for (const char *place = word.start; place < word.end; place++) {
        const Text letter = {place, place + 1};
        if (is_variable(lexer, name_of(letter).text)) {
            has_variable = true;
        } else if (can_take && is_letter(scan_peek(letter)) && !word_is_reserved(letter)) {
            unknown = scan_peek(letter);
            can_take = false;
        } else if (scan_peek(letter) != unknown) {
            return false;
        }
    }
    return has_variable;
}

static bool follows_letter(const Lexer *lexer, const char *place) {
    return place > lexer->line.start && is_letter(scan_peek((Text){place - 1, place}));
}

// The whole word that this place is in, though no more before it than a name can have.
static Text word_around(const Lexer *lexer, Text rest) {
    Text word = scan_span(&rest, scan_word);
    while (follows_letter(lexer, word.start) && text_length(word) <= LONGEST_NAME) {
        word.start--;
    }
    return word;
}

static bool take_variable(Text *rest, const char *end, Token *token) {
    token->kind = TOKEN_VARIABLE;
    token->key = token->call = NULL;
    rest->start = end;
    return true;
}

static bool parenthesis_follows(Text rest) {
    scan_blanks(&rest);
    return scan_peek(rest) == '(';
}

// Whether the word may be a method's variable. A free name may. So may a key that variables can
// shadow, unless it is in use as that key: sigma(i^2; 1; 9) has no imaginary unit, but inf is still
// inf.
static bool may_be_unknown(const Lexer *lexer, Text word) {
    if (local_implied(lexer->locals) == NO_LOCAL || word_is_reserved(word)) {
        return false;
    }
    const Name name = name_of(word);
    const Key *key = name_lookup(name.text).key;
    if (function_lookup(lexer->variables, name.text) != NO_FUNCTION && key != KEY_TIMES) {
        return false;
    }
    return text_length(word) == 1 || (key == NULL && keyword_named(name.text).kind == TOKEN_KEY &&
                                      !parenthesis_follows((Text){word.end, lexer->line.end}));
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

// The prelude's row for a name that neither the user nor a formula has taken.
static const PreludeRow *prelude_row_for(const Lexer *lexer, const char *name) {
    const PreludeRow *row = prelude_lookup(lexer->variables, name);
    return row == NULL || is_variable(lexer, name) ||
                   function_lookup(lexer->variables, name) != NO_FUNCTION
               ? NULL
               : row;
}

// The number of the function that this name calls, or NO_FUNCTION.
static int function_called(const Lexer *lexer, const char *name, Text after_name) {
    if (!(lexer->is_on_stack || parenthesis_follows(after_name)) ||
        local_lookup(lexer->locals, name) != NO_LOCAL) {
        return NO_FUNCTION;
    }
    const PreludeRow *row = prelude_row_for(lexer, name);
    return row != NULL && prelude_is_function(row) ? prelude_number(row)
                                                   : function_lookup(lexer->variables, name);
}

static bool is_prelude_constant(const Lexer *lexer, const char *name) {
    const PreludeRow *row = prelude_row_for(lexer, name);
    return row != NULL && !prelude_is_function(row);
}

static bool finish_key(const Lexer *lexer, const Name *name, const char *start, Text *rest,
                       Token *token, Diagnostic *mistake) {
    if (strcmp(name->text, "log") == 0) {
        take_base(rest, token);
    }
    return !token_has_kind(token, KIND_KEYPAD) ||
           word_refuse_keypad_key(lexer->line, start, name->text, mistake);
}

bool word_take(const Lexer *lexer, Text *rest, Token *token, Diagnostic *mistake) {
    const Text here = *rest;
    if (follows_letter(lexer, here.start) && is_product(lexer, word_around(lexer, here), true)) {
        return take_variable(rest, here.start + 1, token);
    }
    Text after_word = here;
    const Text word = scan_span(&after_word, scan_word);
    const Name whole = name_of(word);
    token->place = function_called(lexer, whole.text, after_word);
    if (token->place != NO_FUNCTION) {
        token->call = KEY_FUNCTION;
        *rest = after_word;
        return true;
    }
    const bool is_named = is_variable(lexer, whole.text);
    const bool is_unknown = !is_named && may_be_unknown(lexer, word);
    const Meaning meaning = take_name(lexer, rest, token, is_named || is_unknown);
    const bool ends_with_word = !meaning_exists(meaning) || rest->start <= word.end;
    if (is_named && ends_with_word) {
        return take_variable(rest, word.end, token);
    }
    const Name name = name_of((Text){here.start, rest->start});
    const Keyword keyword = keyword_named(name.text);
    token->kind = keyword.kind;
    token->key = meaning.key;
    token->call = meaning.call;
    const bool is_known = (meaning_exists(meaning) || keyword.kind != TOKEN_KEY) &&
                          !is_variable(lexer, name.text) &&
                          function_lookup(lexer->variables, name.text) == NO_FUNCTION;
    const bool is_plain = is_known && is_plainly_a_key(token, here.start, lexer->line, *rest);
    const bool gives_way = meaning.gives_way && keyword.gives_way;
    if (!is_plain && gives_way && is_product(lexer, word, is_unknown)) {
        return take_variable(rest, here.start + 1, token);
    }
    const bool is_free = is_unknown && ends_with_word && (gives_way || !meaning_exists(meaning));
    if (is_free || (!is_known && is_prelude_constant(lexer, whole.text))) {
        return take_variable(rest, word.end, token);
    }
    if (!is_known) {
        *rest = rest->start > word.end ? *rest : after_word;
        return refuse_unknown_name(lexer, (Text){here.start, rest->start}, mistake);
    }

    Product product;
    if (!is_plain && !gives_way && keyword.kind == TOKEN_KEY &&
        name_spells_variables(lexer->variables, lexer->locals, name.text, &product)) {
        return diagnostic_set(
            mistake, lexer->line, here.start,
            "'%s' could be the key or %s; write the product, or forget a variable", name.text,
            product.text);
    }
    return finish_key(lexer, &name, here.start, rest, token, mistake);
}
