#include "ui/session/line_kind.h"

#include "calc/script/token.h"

static bool only_sets(const Token *token) {
    return token->kind == TOKEN_TO || (token->key != NULL && key_only_sets(token->key));
}

static bool has_odd_bars(Text line) {
    bool is_odd = false;
    for (; line.start < line.end; line.start++) {
        is_odd ^= *line.start == '|';
    }
    return is_odd;
}

// Whether an operator or a suffix comes before any operand, as in `mod 7`, `hex &15` or `sqrt*2`.
static bool starts_without_operand(const Lexer *lexer) {
    Text rest = lexer->line;
    Diagnostic unheeded;
    Token token;
    do {
        token_take(lexer, &rest, &token, &unheeded);
    } while (only_sets(&token) ||
             (token_has_kind(&token, KIND_FUNCTION) && token.key != KEY_FACTORIAL));
    if (token.kind == TOKEN_BAR) {
        return has_odd_bars(lexer->line);
    }
    Token next;
    token_take(lexer, &rest, &next, &unheeded);
    if (token_has_kind(&token, KIND_OPERATOR)) {
        return token.key != KEY_PLUS && token.key != KEY_MINUS &&
               (token.call == NULL || next.key != KEY_OPEN);
    }
    return token.kind == TOKEN_SUPERSCRIPT || token.key == KEY_CLOSE || token.key == KEY_PERCENT ||
           token.key == KEY_FACTORIAL || token.key == KEY_NEG;
}

LineKind line_kind(Text line, const VariableNames *variables) {
    const Lexer lexer = {line, variables, .commas_part = true};
    Diagnostic unheeded;
    Token first;
    token_take(&lexer, &line, &first, &unheeded);

    bool sets = first.kind != TOKEN_END;
    bool has_operand = false;
    bool has_equals = false;
    for (Token token = first; token.kind != TOKEN_END;
         token_take(&lexer, &line, &token, &unheeded)) {
        if (has_equals || token.key == KEY_AC) {
            return LINE_STANDS_ALONE;
        }
        has_equals = token.key == KEY_EQUALS;
        has_operand |= token_is_operand(&token);
        sets &= only_sets(&token);
        if (token.kind == TOKEN_BAD && text_length(token.source) == 0) {
            break;
        }
    }
    if (sets || first.kind == TOKEN_FORGET) {
        return LINE_ONLY_SETS;
    }
    if (first.key == KEY_PLUS || first.key == KEY_MINUS) {
        return LINE_HAS_SIGN;
    }
    return starts_without_operand(&lexer) || (!has_operand && first.key != NULL)
               ? LINE_NEEDS_LEFT_SIDE
               : LINE_STARTS_WITH_OPERAND;
}
