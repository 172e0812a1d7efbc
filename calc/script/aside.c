// The rules for asides: checks, `back`, and mode and memory keys, which may stand in a formula
// without being part of it.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

bool at_aside(const Parser *parser) {
    const Token *token = &parser->token;
    if (token->kind != TOKEN_KEY) {
        return token->kind == TOKEN_CHECK || token->kind == TOKEN_TO;
    }
    if (token->key == NULL || token->key == KEY_RPN ||
        (token->call != NULL && peek(parser).key == KEY_OPEN)) {
        return false;
    }
    return key_only_sets(token->key) || token->key == KEY_BACK ||
           (token->key->kind == KIND_CLEAR && takes_formula_only(parser));
}

// Rejects a memory key that would store only the last operand: 3*4 m+ would add 4. It is allowed
// where an operator, ) or = follows, since the writer is then pressing keys on purpose.
static void judge_store(Parser *parser, Piece last) {
    const Text store = parser->token.source;
    const Token next = peek(parser);
    const bool goes_on = token_has_kind(&next, KIND_OPERATOR) ||
                         token_has_kind(&next, KIND_CLEAR) || next.key == KEY_CLOSE ||
                         next.key == KEY_EQUALS;
    if (parser->scope.has_operator && !goes_on) {
        doubt(parser, store,
              "'%s' would take the last operand alone; put = before it to take the result",
              SHOWN(store));
    } else if (last.standing == AT_START) {
        doubt(parser, store, "'%s' has no operand; the last result is ans", SHOWN(store));
    }
}

// Skips the `to` before a mode, but rejects 90 to rad, which would convert nothing.
static void skip_to(Parser *parser) {
    const Text to = parser->token.source;
    advance(parser);
    const Token *token = &parser->token;
    if (!token_has_kind(token, KIND_MODE) || token->key->is_angle_unit) {
        refuse(parser, to, "'%s' stands before a format, as in 255 %s hex", SHOWN(to), SHOWN(to));
    }
}

// Whether a check's text has an operator that no display shows, as in [2+3]*4.
static bool holds_formula(Text text) {
    const bool is_error = scan_peek(text) == '?';
    bool has_sign = false;
    int32_t last = 'e'; // a sign may start the text, as it may an exponent
    for (int32_t next = 0; !is_error && (next = scan_take(&text)) != NO_CHARACTER; last = next) {
        if (next == '*' || next == '^' || next == '(') {
            return true;
        }
        has_sign |= (next == '+' || next == '-') && last != 'e';
    }
    return has_sign && last != 'i';
}

// aside = check | "back" | [ "to" ] mode | memory
Piece read_aside(Parser *parser, Piece last) {
    const Token *token = &parser->token;
    if (takes_formula_only(parser)) {
        refuse(parser, token->source, "'%s' has no place in a formula", SHOWN(token->source));
    } else if (token->kind == TOKEN_TO) {
        skip_to(parser);
    }
    if (token->kind == TOKEN_CHECK) {
        if (holds_formula(token->expected)) {
            doubt(parser, token->source, "[ ] checks the display; to group, write (%s)",
                  SHOWN(token->expected));
        }
        add_step(parser, (Step){STEP_CHECK, .source = token->source, .expected = token->expected});
        advance(parser);
        return last;
    }
    if (parser->reading->has_mistake || at(parser, KEY_BACK)) {
        press_token(parser, last.standing);
        return last;
    }
    if (token->key->kind == KIND_MEMORY && !token->key->is_setting) {
        judge_store(parser, last);
    } else if (token->key->is_angle_unit) {
        judge_angle_mode(parser, last);
    }
    if (at(parser, KEY_DATA) || at(parser, KEY_UNDATA)) {
        return press_token(parser, AFTER_CLEAR); // the next datum is due, and may have a sign
    }
    const Piece settled = press_token(parser, AFTER_SETTLING);
    return operand_is_due(last) ? last : settled;
}
