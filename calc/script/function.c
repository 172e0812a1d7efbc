// The rules for a function that takes what follows it: sin(30), sin 30, sin²(30).
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

// A power written on a function's name: ², ⁻¹, ^2, ^-1 or ^(-1).
typedef struct {
    Text digits; // empty if there is none
    bool is_negative;
} Raised;

static Raised take_raised(Text *rest) {
    Text after = *rest;
    const bool has_caret = scan_accept(&after, '^');
    const bool is_enclosed = has_caret && scan_accept(&after, '(');
    Raised raised = {.is_negative = scan_accept(&after, has_caret ? '-' : u'⁻')};
    raised.digits.start = after.start;
    while (has_caret ? is_digit(scan_peek(after))
                     : is_digit(superscript_lowered(scan_peek(after)))) {
        scan_take(&after);
    }
    raised.digits.end = after.start;
    const bool is_whole = scan_peek(after) != '.' && scan_peek(after) != ',';
    if (text_length(raised.digits) == 0 || (has_caret && !is_whole) ||
        (is_enclosed && !scan_accept(&after, ')'))) {
        return (Raised){{rest->start, rest->start}, false};
    }
    *rest = after;
    return raised;
}

// The raised number, if it has one digit; otherwise -1.
static int small_power(Raised raised) {
    const int digit = text_length(raised.digits) > 0 ? digit_value(scan_take(&raised.digits)) : -1;
    return text_length(raised.digits) == 0 ? digit : -1;
}

static bool is_sign(const Token *token) {
    return token->key == KEY_MINUS || token->key == KEY_PLUS || token->key == KEY_NEG;
}

static bool opens_operand(const Parser *parser, const Token *token, Text rest) {
    return token_is_operand(token) || (token->call != NULL && look(parser, &rest).key == KEY_OPEN);
}

// Looks past more functions, and perhaps signs, for an operand.
static Token end_of_chain(const Parser *parser, Text *rest, bool passes_signs) {
    Token token = parser->token;
    while (token_has_kind(&token, KIND_FUNCTION) || (passes_signs && is_sign(&token))) {
        if (!is_sign(&token)) {
            take_raised(rest);
        }
        token = look(parser, rest);
    }
    return token;
}

// Whether an operand comes after this chain of functions. A failed search is cached for the
// functions that it passed, which keeps parsing linear.
static bool operand_follows(Parser *parser) {
    if (parser->token.source.start < parser->no_operand_before) {
        return false;
    }
    Text rest = parser->rest;
    const Token end = end_of_chain(parser, &rest, true);
    if (opens_operand(parser, &end, rest) || end.kind == TOKEN_BAD ||
        (end.kind == TOKEN_BAR && (!parser->scope.is_in_bars || end.follows_blank == false))) {
        return true;
    }
    parser->no_operand_before = end.source.start;
    return false;
}

// After an operand, a function is a key unless it touches its neighbours: 2sin(30), 2√4, 2ln2.
static bool touches_an_operand(const Parser *parser, Piece last) {
    Text rest = parser->rest;
    take_raised(&rest);
    Token next = look(parser, &rest);
    if (at(parser, KEY_FACTORIAL) || (parser->token.follows_blank && next.follows_blank)) {
        return false;
    }
    if (next.key == KEY_OPEN) {
        return true;
    }
    if (last.standing == AFTER_KEY) {
        return false;
    }
    if (token_has_kind(&next, KIND_FUNCTION) && next.key != KEY_FACTORIAL) {
        rest = parser->rest;
        next = end_of_chain(parser, &rest, false);
    }
    return next.kind == TOKEN_BAR ? bar_opens(parser, rest) : opens_operand(parser, &next, rest);
}

bool function_is_called(Parser *parser, Piece last) {
    return operand_is_due(last) ? operand_follows(parser) : touches_an_operand(parser, last);
}

// argument = { sign } ( operand | function | call | bars )
// NOLINTNEXTLINE(misc-no-recursion): nest() bounds it
static Piece read_argument(Parser *parser) {
    bool has_minus = false;
    Piece last = {AFTER_OPERATOR, parser->previous.source};
    for (; is_sign(&parser->token); advance(parser)) {
        last.source = parser->token.source;
        if (!at(parser, KEY_PLUS)) {
            if (!has_minus) {
                press(parser, KEY_OPEN);
            }
            press(parser, KEY_MINUS);
            has_minus = true;
        }
    }
    if (at_call(parser, last)) {
        last = read_call(parser);
    } else if (token_has_kind(&parser->token, KIND_FUNCTION)) {
        last = read_function(parser);
    } else if (parser->token.kind == TOKEN_BAR) {
        last = read_bars(parser);
    } else if (token_is_operand(&parser->token)) {
        last = read_operand(parser);
    } else {
        demand_operand(parser, last);
        last.standing = AFTER_OPEN_GROUP;
    }
    if (has_minus && last.standing != AFTER_OPEN_GROUP) {
        press_for(parser, KEY_CLOSE, parser->previous.source);
    }
    return last;
}

// Returns the function that the name means with this power on it, such as asin for sin⁻¹. A power
// that is not used up stays in `raised`.
static const Key *resolve(Parser *parser, Text name, Raised *raised) {
    const Key *key = parser->token.key;
    if (!raised->is_negative) {
        return key;
    }
    if (small_power(*raised) != 1 || key->inverse[0] == '\0') {
        refuse(parser, name,
               "'%s' could mean an inverse or a power; put the power after the "
               "operand, or name the inverse",
               SHOWN(name));
        return key;
    }
    raised->digits.end = raised->digits.start;
    return key_named(key->inverse);
}

// Checks a name that ends in digits: log10+1 is more likely log(10)+1.
static void judge_digits_in_name(Parser *parser, Text name) {
    if (at(parser, KEY_PLUS) && is_digit(name.end[-1])) {
        doubt(parser, name, "'%s' is a function; put its operand in parentheses", SHOWN(name));
    }
}

// Accepts a leading ! as in !4, but not the one in 3*!+1, which is a typo.
static void judge_leading_factorial(Parser *parser, Text name) {
    if (is_sign(&parser->token)) {
        doubt(parser, name, "'!' has no operand");
    } else if (!at_end(parser)) {
        warn(parser, name, "! is the factorial of what follows; for the inverted bits, write not");
    }
}

static const Key *key_for_power(Raised raised) {
    switch (small_power(raised)) {
    case 2: return KEY_SQUARE;
    case 3: return KEY_CUBE;
    default: return NULL;
    }
}

static void press_power(Parser *parser, Text digits) {
    const Text source = parser->previous.source;
    press_for(parser, KEY_POWER, source);
    press_digits_of(parser, digits, source);
    press_for(parser, KEY_CLOSE, source);
}

// function = name [ raised ] argument
// NOLINTNEXTLINE(misc-no-recursion): nest() bounds it
Piece read_function(Parser *parser) {
    Text name = parser->token.source;
    if (!nest(parser, &parser->waiting_functions, "functions and signs wait for their operands")) {
        return (Piece){AFTER_OPEN_GROUP, name};
    }
    const Text base = parser->token.base;
    Raised raised = take_raised(&parser->rest);
    name.end = parser->token.source.end = parser->rest.start;
    const Key *key = resolve(parser, name, &raised);
    const Key *power = key_for_power(raised);
    const bool has_other_power = power == NULL && text_length(raised.digits) > 0;
    if (has_other_power) {
        press_for(parser, KEY_OPEN, name);
    }
    if (text_length(base) > 0) {
        press_for(parser, key_named("log("), name);
    }
    advance(parser);
    judge_digits_in_name(parser, name);
    if (key == KEY_FACTORIAL) {
        judge_leading_factorial(parser, name);
    }
    const Scope outer = parser->scope;
    parser->scope.unit_role = unit_role_in(parser, key);
    const Standing end = read_argument(parser).standing;
    parser->scope.unit_role = outer.unit_role;
    parser->scope.span.has_unit = outer.span.has_unit;
    parser->waiting_functions--;
    if (end == AFTER_OPEN_GROUP) {
        return (Piece){end, name};
    }
    if (text_length(base) > 0) {
        press_for(parser, KEY_NEXT, name);
        press_digits_of(parser, base, name);
        press_for(parser, KEY_CLOSE, name);
    } else {
        press_for(parser, key, name);
    }
    if (power != NULL) {
        press_for(parser, power, name);
    }
    if (has_other_power) {
        press_power(parser, raised.digits);
    }
    const bool is_enclosed = end == AFTER_GROUP || end == AFTER_CALL;
    return (Piece){is_enclosed ? AFTER_CALL : AFTER_BARE_CALL, name};
}
