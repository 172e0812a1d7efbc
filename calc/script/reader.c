// The rules for a whole line.
#include "calc/script/reader.h"

#include <stdlib.h>
#include <string.h>

#include "calc/script/advice.h"
#include "calc/script/grammar.h"
#include "calc/script/prelude/prelude.h"
#include "calc/script/scan.h"
#include "calc/script/units/compound.h"

// Whether the text after an = starts a new formula, rather than working on the result.
bool starts_afresh(const Parser *parser, Text rest) {
    Token token = look(parser, &rest);
    if (token.key == KEY_MINUS && !look(parser, &(Text){rest.start, rest.end}).follows_blank) {
        token = look(parser, &rest);
    }
    while (token_has_kind(&token, KIND_FUNCTION)) {
        token = look(parser, &rest);
    }
    return token_is_operand(&token);
}

// equals = "="
Piece read_equals(Parser *parser, Piece last) {
    const Text sign = parser->token.source;
    Text rest = parser->rest;
    const Token next = look(parser, &rest);
    if (last.standing == AT_START && parser->mode != SCRIPT_EXACT) {
        // A leading = is allowed, since formulas from spreadsheets have one.
        if (next.kind == TOKEN_END) {
            doubt(parser, sign, "'=' has nothing to work on: each line is a new calculation");
        }
        advance(parser);
        return last;
    }
    if (parser->previous.kind == TOKEN_VARIABLE && starts_afresh(parser, parser->rest)) {
        doubt(parser, sign, "a variable is set only at the start of a line, as in %s = 2",
              SHOWN(parser->previous.source));
    } else if (next.kind == TOKEN_NUMBER && look(parser, &rest).kind == TOKEN_END) {
        doubt(parser, next.source,
              "'%s' would discard the result of '='; to check a result, write [%s]",
              SHOWN(next.source), SHOWN(next.source));
    }
    parser->calculates = true;
    return press_token(parser, AFTER_SETTLING);
}

// Reads a token that ends a formula, but belongs to no parenthesis of this line.
static Piece read_stray(Parser *parser, Piece last) {
    const Token token = parser->token;
    if ((token.key == KEY_CLOSE && token.rounding == NULL) || token.key == KEY_NEXT) {
        if (token.key == KEY_CLOSE) {
            doubt(parser, token.source, "')' has no '(' to close");
        } else {
            doubt(parser, token.source, "';' parts the operands of a call, such as max(1; 2)");
        }
        return press_token(parser, token.key == KEY_CLOSE ? AFTER_GROUP : AFTER_OPEN);
    }
    refuse_unexpected(parser, "; a decimal comma stands between digits");
    advance(parser);
    return last;
}

// calculations = formula { ( equals | "ac" ) formula }
static void read_calculations(Parser *parser, Piece last) {
    for (last = read_formula(parser, last); !at_end(parser) && !at(parser, KEY_RPN);
         last = read_formula(parser, last)) {
        if (at(parser, KEY_EQUALS)) {
            last = read_equals(parser, last);
            parser->scope.has_operator = false;
        } else if (at(parser, KEY_AC)) {
            last = press_token(parser, AFTER_CLEAR);
            parser->scope.has_operator = false;
        } else {
            last = read_stray(parser, last);
        }
    }
    demand_operand(parser, last);
}

static const Key *last_key(const Reading *reading) {
    for (size_t i = reading->count; i-- > 0;) {
        if (reading->steps[i].key != NULL) {
            return reading->steps[i].key;
        }
    }
    return NULL;
}

// A line that only sets modes gets no =, which would make `ans` 0.
void finish_line(Parser *parser) {
    if (parser->mode != SCRIPT_EXACT && parser->calculates &&
        last_key(parser->reading) != KEY_EQUALS) {
        press(parser, KEY_EQUALS);
    }
}

// work = calculations | rpn, with "rpn" and "algebraic" to go from one to the other
static void read_work(Parser *parser) {
    while (!at_end(parser)) {
        if (parser->is_rpn) {
            read_rpn(parser);
            continue;
        }
        const char *start = parser->token.source.start;
        if (!at(parser, KEY_RPN)) {
            read_calculations(parser, (Piece){AT_START, {start, start}});
            finish_line(parser);
        }
        parser->is_rpn = parser->scope.is_on_stack = at(parser, KEY_RPN);
    }
}

// line = [ definition | assignment | forgetting | work ]
static void read_line(Parser *parser) {
    const char *start = parser->rest.start;
    Head head;
    if (take_defined(parser, &head)) {
        read_definition(parser, &head);
        return;
    }
    Text name;
    const bool assigns = take_assignee(parser, &name);
    parser->formula = parser->rest;
    if (!assigns) {
        parser->scope.is_on_stack = parser->is_rpn;
        advance(parser);
        if (at_end(parser)) {
            return;
        }
    }
    if (parser->mode == SCRIPT_CALCULATION) {
        press_line_start(parser, start);
    }
    if (assigns) {
        read_assignment(parser, name);
    } else if (parser->token.kind == TOKEN_FORGET) {
        read_forgetting(parser);
    } else {
        read_work(parser);
    }
}

static Parser start_reading(Text line, const ScriptContext *context, Reading *reading) {
    reading->line = line;
    reading->mode = context->mode;
    reading->steps = NULL;
    reading->count = reading->capacity = 0;
    reading->is_strict = context->is_strict;
    reading->has_mistake = reading->is_too_deep = false;
    reading->changes_case = reading->works_on_stack = false;
    reading->right_side = NULL;
    reading->defined.text[0] = reading->remark.cause[0] = '\0';
    return (Parser){
        .reading = reading,
        .mode = context->mode,
        .variables = context->variables,
        .token.source = {line.start, line.start},
        .rest = line,
        .shows_whole_numbers = context->shows_whole_numbers,
        .is_rpn = context->is_rpn,
        .no_operand_before = line.start,
    };
}

// Parses the line by a rule, and if that fails, again with units. So units change no line that has
// a meaning without them, and cost it no time.
static void read_by(void (*rule)(Parser *), Text line, const ScriptContext *context,
                    Reading *reading) {
    Parser parser = start_reading(line, context, reading);
    rule(&parser);
    if (reading->has_mistake && !reading->is_too_deep && may_convert(line)) {
        reading_free(reading);
        parser = start_reading(line, context, reading);
        parser.reads_units = true;
        rule(&parser);
    }
}

void script_read(Text line, const ScriptContext *context, Reading *reading) {
    read_by(read_line, line, context, reading);
    if (reading->has_mistake && !reading->is_too_deep) {
        explain_late_naming(context->variables, reading);
    }
}

static void read_function_text(Parser *parser) {
    Head head;
    if (head_take(&parser->rest, &head)) {
        read_body(parser, &head);
    } else {
        refuse(parser, parser->rest, "this is no definition");
    }
}

static void read_prelude_row(const PreludeRow *row, Reading *reading) {
    const ScriptContext context = {SCRIPT_CALCULATION, .variables = &prelude_names};
    Parser parser = start_reading(text_of(row->definition), &context, reading);
    const Head head = prelude_head(row, &parser.rest);
    read_body(&parser, &head);
}

void script_read_function(const VariableNames *variables, int function, Reading *reading) {
    if (prelude_row(function) != NULL) {
        read_prelude_row(prelude_row(function), reading);
        return;
    }
    const ScriptContext context = {SCRIPT_CALCULATION, .variables = variables};
    read_by(read_function_text, text_of(variables->functions[function].text), &context, reading);
}

static bool is_lone_word(Text text) {
    const Text word = scan_name(&text);
    scan_blanks(&text);
    return text_length(word) > 0 && text.start == text.end;
}

// Parses the text with "=0" appended, and checks whether the 0 became a right side.
bool script_takes_equals(Text line, const ScriptContext *context) {
    const size_t length = text_length(line);
    char *longer = malloc(length + sizeof "=0");
    if (longer == NULL) {
        return false;
    }
    memcpy(longer, line.start, length);
    memcpy(longer + length, "=0", sizeof "=0");
    ScriptContext lenient = *context;
    lenient.mode = SCRIPT_CALCULATION;
    lenient.is_strict = false;
    Reading reading;
    script_read((Text){longer, longer + length + 2}, &lenient, &reading);
    const bool is_taken = reading.right_side == longer + length + 1;
    reading_free(&reading);
    free(longer);
    return is_taken || is_lone_word(line);
}

void reading_free(Reading *reading) {
    free(reading->steps);
}
