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
static bool look_for_operand(ReaderState *reader) {
    Text rest = reader->rest;
    Token token = reader->next;
    reader->role = ROLE_POSTFIX;
    if (reader->token.source.start < reader->no_operand_before) {
        return true;
    }
    while (can_precede_operand(&token)) {
        if (!token_take(reader->line, &rest, &token, reader->mistake)) {
            return false;
        }
    }
    if (is_operand(&token)) {
        reader->role = ROLE_PREFIX;
    } else {
        reader->no_operand_before = token.source.start;
    }
    return true;
}

static bool assign_to_function(ReaderState *reader) {
    const Token *function = &reader->token;
    if (waiting_at(reader, reader->depth) != NULL) {
        reader->role = ROLE_PREFIX;
    } else if (operand_is_due(reader)) {
        return look_for_operand(reader);
    } else {
        // 2 sin(30) and 2sin (30) are calls. 5!(3) is not.
        const bool is_call = key_is(reader->next.key, '(') && !key_is(function->key, '!') &&
                             !(function->follows_blank && reader->next.follows_blank);
        reader->role = is_call ? ROLE_PREFIX : ROLE_POSTFIX;
    }
    return true;
}

// As a key, + replaces the operator before it. In 2*+3 that is not what the writer means.
static bool plus_is_sign(const ReaderState *reader) {
    const bool stands_alone = reader->token.follows_blank && reader->next.follows_blank;
    return reader->mode != SCRIPT_EXACT && !(reader->standing == AFTER_OPERATOR && stands_alone) &&
           (is_operand(&reader->next) || can_precede_operand(&reader->next));
}

static Role role_of_operator(const ReaderState *reader) {
    const Key *key = reader->token.key;
    const bool is_sign = waiting_at(reader, reader->depth) != NULL ||
                         (operand_is_due(reader) &&
                          (key_is(key, '-') || (key_is(key, '+') && plus_is_sign(reader))));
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

static Role role_of_key(const ReaderState *reader) {
    const Key *key = reader->token.key;
    switch (key->kind) {
    case KIND_ENTRY:
        if (key_is_named(key, "ee")) {
            return ROLE_EE;
        }
        return waiting_at(reader, reader->depth) != NULL ? ROLE_SIGN : ROLE_NEG;
    case KIND_CLEAR: return key_is_named(key, "back") ? ROLE_BACK : ROLE_CLEAR;
    case KIND_OPERATOR: return role_of_operator(reader);
    case KIND_OTHER: return role_of_punctuation(key);
    case KIND_VALUE: return ROLE_VALUE;
    case KIND_MEMORY: return key_is_named(key, "mc") ? ROLE_SETTING : ROLE_STORE;
    default: return ROLE_SETTING;
    }
}

bool role_assign(ReaderState *reader) {
    const Token *token = &reader->token;
    switch (token->kind) {
    case TOKEN_END: reader->role = ROLE_END; break;
    case TOKEN_NUMBER: reader->role = ROLE_NUMBER; break;
    case TOKEN_CHECK: reader->role = ROLE_CHECK; break;
    case TOKEN_SUPERSCRIPT: reader->role = token->key != NULL ? ROLE_POSTFIX : ROLE_POWER; break;
    case TOKEN_KEY:
        if (token->key->kind == KIND_FUNCTION) {
            return assign_to_function(reader);
        }
        reader->role = role_of_key(reader);
        break;
    }
    return true;
}
