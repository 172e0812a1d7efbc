#include "calc/script/parser.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/scan.h"

static Lexer lexer_of(const Parser *parser) {
    return (Lexer){parser->reading->line,        parser->variables,
                   parser->scope.commas_part,    &parser->locals,
                   parser->mode == SCRIPT_EXACT, parser->reads_units,
                   parser->scope.is_on_stack};
}

static void stop(Parser *parser) {
    parser->reading->has_mistake = true;
    parser->rest.start = parser->rest.end;
}

void advance(Parser *parser) {
    const Lexer lexer = lexer_of(parser);
    parser->previous = parser->token;
    if (!token_take(&lexer, &parser->rest, &parser->token, &parser->reading->remark)) {
        stop(parser);
        parser->token = (Token){.kind = TOKEN_END, .source = parser->rest};
    }
}

Token look(const Parser *parser, Text *rest) {
    const Lexer lexer = lexer_of(parser);
    Token token;
    Diagnostic unheeded;
    token_take(&lexer, rest, &token, &unheeded);
    return token;
}

Token peek(const Parser *parser) {
    Text rest = parser->rest;
    return look(parser, &rest);
}

void add_step(Parser *parser, Step step) {
    enum { USUAL_STEPS = 64 };
    Reading *reading = parser->reading;
    if (reading->has_mistake) {
        return;
    }
    if (reading->count == reading->capacity) {
        const size_t capacity = reading->capacity > 0 ? 2 * reading->capacity : USUAL_STEPS;
        Step *steps = realloc(reading->steps, capacity * sizeof *steps);
        if (steps == NULL) {
            refuse(parser, step.source, "out of memory");
            return;
        }
        reading->steps = steps;
        reading->capacity = capacity;
    }
    step.is_quoted = parser->quotes > 0;
    reading->steps[reading->count++] = step;
}

void enclose_from(Parser *parser, size_t first, Text source) {
    Reading *reading = parser->reading;
    press_for(parser, KEY_OPEN, source);
    if (!reading->has_mistake) {
        const Step open = reading->steps[reading->count - 1];
        memmove(&reading->steps[first + 1], &reading->steps[first],
                (reading->count - 1 - first) * sizeof open);
        reading->steps[first] = open;
    }
}

void press_digits_of(Parser *parser, Text digits, Text source) {
    while (digits.start < digits.end) {
        press_for(parser, &keys[digit_value(scan_take(&digits))], source);
    }
}

void press_for(Parser *parser, const Key *key, Text source) {
    add_step(parser, (Step){.kind = STEP_PRESS, .key = key, .source = source});
}

void press_line_start(Parser *parser, const char *place) {
    press_for(parser, parser->is_rpn ? KEY_RPN : KEY_AC, (Text){place, place});
}

void press(Parser *parser, const Key *key) {
    press_for(parser, key, parser->token.source);
}

static void demand_one_digit(Parser *parser) {
    const Token token = parser->token;
    const Token next = peek(parser);
    const bool runs_on = next.kind == TOKEN_NUMBER && !next.follows_blank;
    if (token.digit == NULL || token.digit - keys >= token.key->digits || runs_on) {
        doubt(parser, token.source, "'%s' needs one digit from 0 to %d", token.key->name,
              token.key->digits - 1);
    }
}

Piece press_token(Parser *parser, Standing standing) {
    const Token *token = &parser->token;
    if (token->key != NULL && token->key->digits > 0) {
        demand_one_digit(parser);
    }
    press(parser, token->key);
    if (token->digit != NULL) {
        press(parser, token->digit);
    }
    advance(parser);
    return (Piece){standing, parser->previous.source};
}

typedef enum { WARNING, DOUBT, REFUSAL } Gravity;

__attribute__((format(printf, 4, 0))) static void
remark(Parser *parser, Gravity gravity, Text place, const char *format, va_list arguments) {
    Reading *reading = parser->reading;
    gravity = gravity == WARNING && reading->is_strict ? DOUBT : gravity;
    if (reading->has_mistake || (gravity != REFUSAL && parser->mode == SCRIPT_EXACT) ||
        (gravity == WARNING && reading->remark.cause[0] != '\0')) {
        return;
    }
    diagnostic_format(&reading->remark, reading->line, place.start, format, arguments);
    if (gravity != WARNING) {
        stop(parser);
    }
}

void refuse(Parser *parser, Text place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    remark(parser, REFUSAL, place, format, arguments);
    va_end(arguments);
}

void doubt(Parser *parser, Text place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    remark(parser, DOUBT, place, format, arguments);
    va_end(arguments);
}

void warn(Parser *parser, Text place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    remark(parser, WARNING, place, format, arguments);
    va_end(arguments);
}

bool nest(Parser *parser, int *depth, const char *what) {
    if (*depth < MOST_NESTED) {
        ++*depth;
        return true;
    }
    parser->reading->is_too_deep |= !parser->reading->has_mistake;
    refuse(parser, parser->token.source, "more than %d %s", MOST_NESTED, what);
    return false;
}
