#include "ui/session/line_kind.h"

#include "calc/script/token.h"

static bool only_sets(const Token *token) {
    return token->kind == TOKEN_TO || (token->key != NULL && key_only_sets(token->key));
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
    const bool is_infix = token_has_kind(&first, KIND_OPERATOR) && first.call == NULL;
    return is_infix || first.key == KEY_CLOSE || (!has_operand && first.key != NULL)
               ? LINE_NEEDS_LEFT_SIDE
               : LINE_STARTS_WITH_OPERAND;
}
