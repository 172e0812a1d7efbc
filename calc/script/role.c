#include "calc/script/role.h"

#include "calc/script/names.h"

static bool is_operand(const Token *token) {
    return token->kind == TOKEN_NUMBER ||
           (token->kind == TOKEN_KEY &&
            (token->key->kind == KIND_VALUE || key_is(token->key, '(')));
}

// A sign or a function.
static bool can_precede_operand(const Token *token) {
    return token->kind == TOKEN_KEY &&
           (token->key->kind == KIND_FUNCTION || key_is(token->key, '-') ||
            key_is(token->key, '+') || key_is_named(token->key, "neg"));
}

// For a function where an operand is due. Remembering a search in vain keeps the time linear.
static bool look_for_operand(Reading *reading) {
    Text rest = reading->rest;
    Token token = reading->next;
    reading->role = ROLE_POSTFIX;
    if (reading->token.source.start < reading->no_operand_before) {
        return true;
    }
    while (can_precede_operand(&token)) {
        if (!token_take(reading->line, &rest, &token, reading->mistake)) {
            return false;
        }
    }
    if (is_operand(&token)) {
        reading->role = ROLE_PREFIX;
    } else {
        reading->no_operand_before = token.source.start;
    }
    return true;
}

static bool assign_to_function(Reading *reading) {
    const Token *function = &reading->token;
    if (waiting_at(reading, reading->depth) != NULL) {
        reading->role = ROLE_PREFIX;
    } else if (operand_is_due(reading)) {
        return look_for_operand(reading);
    } else {
        // 2 sin(30) and 2sin (30) are calls. 5!(3) is not.
        const bool is_call = key_is(reading->next.key, '(') && !key_is(function->key, '!') &&
                             !(function->follows_blank && reading->next.follows_blank);
        reading->role = is_call ? ROLE_PREFIX : ROLE_POSTFIX;
    }
    return true;
}

// As a key, + replaces the operator before it. In 2*+3 that is not what the writer means.
static bool plus_is_sign(const Reading *reading) {
    const bool stands_alone = reading->token.follows_blank && reading->next.follows_blank;
    return reading->mode != SCRIPT_EXACT &&
           !(reading->standing == AFTER_OPERATOR && stands_alone) &&
           (is_operand(&reading->next) || can_precede_operand(&reading->next));
}

static Role role_of_operator(const Reading *reading) {
    const Key *key = reading->token.key;
    const bool is_sign = waiting_at(reading, reading->depth) != NULL ||
                         (operand_is_due(reading) &&
                          (key_is(key, '-') || (key_is(key, '+') && plus_is_sign(reading))));
    return is_sign ? ROLE_SIGN : ROLE_OPERATOR;
}

static Role role_of_punctuation(const Key *key) {
    switch (key->name[0]) {
    case '(': return ROLE_OPEN;
    case ')': return ROLE_CLOSE;
    case '=': return ROLE_EQUALS;
    default: return ROLE_POSTFIX;
    }
}

static Role role_of_key(const Reading *reading) {
    const Key *key = reading->token.key;
    switch (key->kind) {
    case KIND_ENTRY:
        if (key_is_named(key, "ee")) {
            return ROLE_EE;
        }
        return waiting_at(reading, reading->depth) != NULL ? ROLE_SIGN : ROLE_NEG;
    case KIND_CLEAR: return key_is_named(key, "back") ? ROLE_BACK : ROLE_CLEAR;
    case KIND_OPERATOR: return role_of_operator(reading);
    case KIND_OTHER: return role_of_punctuation(key);
    case KIND_VALUE: return ROLE_VALUE;
    case KIND_MEMORY: return key_is_named(key, "mc") ? ROLE_SETTING : ROLE_STORE;
    default: return ROLE_SETTING;
    }
}

bool role_assign(Reading *reading) {
    const Token *token = &reading->token;
    switch (token->kind) {
    case TOKEN_END: reading->role = ROLE_END; break;
    case TOKEN_NUMBER: reading->role = ROLE_NUMBER; break;
    case TOKEN_CHECK: reading->role = ROLE_CHECK; break;
    case TOKEN_SUPERSCRIPT: reading->role = token->key != NULL ? ROLE_POSTFIX : ROLE_POWER; break;
    case TOKEN_KEY:
        if (token->key->kind == KIND_FUNCTION) {
            return assign_to_function(reading);
        }
        reading->role = role_of_key(reading);
        break;
    }
    return true;
}
