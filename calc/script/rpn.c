// The rules for reverse Polish entry. Each item acts on the stack, and what stands in a parenthesis
// is a formula as usual.
#include "calc/driver/rpn.h"

#include "calc/script/grammar.h"
#include "calc/script/prelude/forms.h"
#include "calc/script/scan.h"

// What some items do to the stack, counted from its height before them.
typedef struct {
    int height;
    bool reaches_below;
} Tally;

static void count_item(Tally *tally, int taken, int given) {
    tally->reaches_below |= taken > tally->height;
    tally->height += given - taken;
}

static bool touches_next(const Parser *parser, const Key *key) {
    const Token next = peek(parser);
    return next.key == key && !next.follows_blank;
}

// Puts what the rule reads in parentheses, so that the C64 takes its keys as one formula.
static void read_enclosed(Parser *parser, Piece (*rule)(Parser *)) {
    press(parser, KEY_OPEN);
    parser->waiting_functions++; // so that the line's end closes what the rule leaves open
    rule(parser);
    parser->waiting_functions--;
    press_for(parser, KEY_CLOSE, parser->previous.source);
}

static bool is_sign(const Token *token) {
    return token->key == KEY_PLUS || token->key == KEY_MINUS;
}

// In 5 3-2* the minus subtracts, since it does not begin a word.
static bool at_leading_minus(const Parser *parser) {
    return at(parser, KEY_MINUS) && !peek(parser).follows_blank &&
           (parser->token.follows_blank || parser->token.source.start == parser->formula.start);
}

// How many tokens the literal at hand has: 2 for -3 or 4i, and 4 for 3+4i. A plain number has 1.
static int count_literal(const Parser *parser) {
    enum { MOST = 5 };
    Token word[MOST + 1] = {parser->token}; // the rest are TOKEN_END
    Text rest = parser->rest;
    for (int i = 1; i < MOST; i++) {
        const Token next = look(parser, &rest);
        if (next.follows_blank) {
            break;
        }
        word[i] = next;
    }
    int count = at_leading_minus(parser) ? 1 : 0;
    if (word[count].kind != TOKEN_NUMBER) {
        return count == 1 && word[1].key == KEY_I ? 2 : 0;
    }
    int unit = ++count;
    if (is_sign(&word[unit])) {
        unit += word[unit + 1].kind == TOKEN_NUMBER ? 2 : 1;
    }
    return word[unit].key == KEY_I ? unit + 1 : count;
}

static Piece read_literal(Parser *parser) {
    Piece last = {AFTER_OPEN, parser->token.source};
    for (int count = count_literal(parser); count > 0 && !at_end(parser); count--) {
        last = parser->token.kind == TOKEN_NUMBER ? read_number(parser)
                                                  : press_token(parser, AFTER_VALUE);
    }
    return last;
}

// 2pi and -pi look like one value each.
static void warn_of_two_items(Parser *parser) {
    const Token next = peek(parser);
    const bool is_value = next.kind == TOKEN_VARIABLE || token_has_kind(&next, KIND_VALUE);
    if (is_value && !next.follows_blank && count_literal(parser) < 2 &&
        (parser->token.kind == TOKEN_NUMBER || at_leading_minus(parser))) {
        const Text both = {parser->token.source.start, next.source.end};
        warn(parser, both, "in RPN, '%s' is two items; for one value, write (%s)", SHOWN(both),
             SHOWN(both));
    }
}

static Piece read_whole_formula(Parser *parser) {
    const Scope outer = parser->scope;
    parser->scope.is_on_stack = false;
    parser->rest.start = parser->token.source.start;
    advance(parser);
    const Piece last = read_formula(parser, (Piece){AFTER_OPEN, parser->previous.source});
    demand_operand(parser, last);
    parser->scope = outer;
    return last;
}

// In SCRIPT_EXACT, the only key added is the blank that separates two numbers.
static void read_plain_number(Parser *parser) {
    const Text source = read_number(parser).source;
    if (parser->mode != SCRIPT_EXACT || parser->token.kind == TOKEN_NUMBER) {
        press_for(parser, KEY_BLANK, source);
    }
}

static void read_variable(Parser *parser) {
    const Text name = parser->token.source;
    const Token next = peek(parser);
    if (next.kind == TOKEN_VARIABLE && !next.follows_blank) {
        refuse(parser, name, "there is no name '%s'; in RPN, blanks part variables",
               SHOWN(((Text){name.start, next.source.end})));
    }
    if (variable_lookup(parser->variables, name_of(name).text) == NO_VARIABLE) {
        read_enclosed(parser, read_operand);
    } else {
        recall_variable(parser);
        advance(parser);
    }
}

// store = "sto" name
static void read_store(Parser *parser, VariableNames *names) {
    scan_blanks(&parser->rest);
    const Text name = scan_name(&parser->rest);
    const int place = place_to_assign(parser, name);
    add_step(parser, (Step){STEP_ASSIGN, place, KEY_ASSIGN, .source = name});
    if (!parser->reading->has_mistake) {
        names->names[place] = name_as_written(name);
    }
    advance(parser);
}

static bool at_store(const Parser *parser) {
    Text rest = parser->rest;
    scan_blanks(&rest);
    return at(parser, KEY_STORE) && parser->token.digit == NULL && is_letter(scan_peek(rest));
}

// A call's name alone, or with an empty parenthesis, takes its operands off the stack.
static void read_call_on_stack(Parser *parser, Tally *tally) {
    const Token name = parser->token;
    if (name.call == KEY_FUNCTION) {
        const size_t count = head_of_function(parser->variables, name.place).count;
        add_step(parser, (Step){STEP_CALL, form_for(name.place, count), KEY_FUNCTION,
                                .source = name.source, .taking = (uint8_t)count});
        count_item(tally, (int)count, 1);
    } else if (name.call->takes_two_off_stack) {
        press(parser, name.call);
        count_item(tally, 2, name.key != NULL && key_only_sets(name.key) ? 0 : 1);
    } else {
        refuse(parser, name.source, "'%s' needs its operands in parentheses, in RPN too",
               SHOWN(name.source));
    }
    if (touches_next(parser, KEY_OPEN)) {
        advance(parser);
        advance(parser);
    }
    advance(parser);
}

static bool at_call_on_stack(const Parser *parser) {
    const Token *token = &parser->token;
    if (token->call == NULL || !touches_next(parser, KEY_OPEN)) {
        return token->call != NULL && (token->key == NULL || token->call->outranks);
    }
    Text rest = parser->rest;
    look(parser, &rest);
    return look(parser, &rest).key == KEY_CLOSE;
}

static void read_call_with_operands(Parser *parser, Tally *tally) {
    const Token name = parser->token;
    const size_t first = parser->reading->count;
    parser->waiting_functions += !name.call->shows; // as in read_enclosed()
    read_call(parser);
    parser->waiting_functions -= !name.call->shows;
    if (parser->reading->count > first && name.call != KEY_FUNCTION) {
        parser->reading->steps[first].taking = TAKING_FORMULAS;
    }
    count_item(tally, 0, name.key != NULL && key_only_sets(name.key) ? 0 : 1);
}

// Returns false if the key has no meaning by itself in RPN.
static bool count_key(const Parser *parser, Tally *tally) {
    const Key *key = parser->token.key;
    if (key->kind == KIND_VALUE || key == KEY_LAST_X) {
        count_item(tally, 0, 1);
    } else if (key->kind == KIND_FUNCTION || key == KEY_NEG || key == KEY_ARCDEG) {
        count_item(tally, 1, 1);
    } else if (key->kind == KIND_OPERATOR) {
        count_item(tally, 2, 1);
    } else if (key == KEY_PERCENT || key == KEY_SWAP) {
        count_item(tally, 2, 2);
    } else if (key == KEY_ENTER) {
        count_item(tally, 1, 2);
    } else if (key == KEY_DROP || key == KEY_CE) {
        count_item(tally, 1, 0);
    } else if (key == KEY_ROLL || key == KEY_AC) {
        tally->reaches_below = true;
    } else {
        return parser->mode == SCRIPT_EXACT;
    }
    return true;
}

// operand = literal | variable | group | function group | conversion
static bool read_stack_operand(Parser *parser) {
    const Token *token = &parser->token;
    if (at_conversion(parser)) {
        read_enclosed(parser, read_whole_formula);
    } else if (count_literal(parser) > 1) {
        read_enclosed(parser, read_literal);
    } else if (token->kind == TOKEN_NUMBER) {
        read_plain_number(parser);
    } else if (token->kind == TOKEN_VARIABLE) {
        read_variable(parser);
    } else if (at(parser, KEY_OPEN)) {
        read_enclosed(parser, read_group);
    } else if (token_has_kind(token, KIND_FUNCTION) && touches_next(parser, KEY_OPEN)) {
        read_enclosed(parser, read_function);
    } else {
        return false;
    }
    return true;
}

// item = store | aside | call | operand | a key that acts on the stack | "="
static void read_item(Parser *parser, Tally *tally, VariableNames *names) {
    const Token token = parser->token;
    const bool is_called = token.call != NULL && touches_next(parser, KEY_OPEN);
    if (at(parser, KEY_EQUALS) && parser->mode != SCRIPT_EXACT) {
        advance(parser); // all is worked out already
        return;
    }
    if (at(parser, KEY_RPN)) {
        press_token(parser, AT_START);
        return;
    }
    warn_of_two_items(parser);
    if (at_store(parser)) {
        read_store(parser, names);
    } else if (at_call_on_stack(parser)) {
        read_call_on_stack(parser, tally);
    } else if (is_called && at_call(parser, (Piece){AFTER_OPEN, token.source})) {
        read_call_with_operands(parser, tally);
    } else if (read_stack_operand(parser)) {
        count_item(tally, 0, 1);
    } else if (at(parser, KEY_DATA) || at(parser, KEY_UNDATA)) {
        count_item(tally, 1, 0);
        press_token(parser, AFTER_CLEAR);
    } else if (at_aside(parser)) {
        read_aside(parser, (Piece){AFTER_SETTLING, token.source});
        return;
    } else if (token.key != NULL && count_key(parser, tally)) {
        press_token(parser, AFTER_KEY);
    } else {
        refuse(parser, token.source, "unexpected '%s' in RPN; algebraic switches that off",
               SHOWN(token.source));
        advance(parser);
    }
    parser->reading->works_on_stack = true;
}

static Tally read_items(Parser *parser) {
    Reading *reading = parser->reading;
    const VariableNames *before = parser->variables;
    VariableNames names = *before; // a store's variable can be used later in the line
    Tally tally = {0};
    parser->variables = &names;
    while (!at_end(parser) && !at(parser, KEY_ALGEBRAIC)) {
        const char *start = parser->token.source.start;
        const size_t first = reading->count;
        read_item(parser, &tally, &names);
        for (size_t i = first; i < reading->count; i++) {
            reading->steps[i].item = start;
        }
    }
    parser->variables = before;
    return tally;
}

// rpn = { item } [ "algebraic" ]
void read_rpn(Parser *parser) {
    read_items(parser);
    if (!at_end(parser)) {
        parser->is_rpn = parser->scope.is_on_stack = parser->calculates = false;
        parser->reading->works_on_stack = false;
        press_token(parser, AT_START);
        if (!at_end(parser) && parser->mode != SCRIPT_EXACT) {
            press(parser, KEY_AC);
        }
    }
}

static bool try_items(Parser *parser) {
    parser->scope.is_on_stack = true;
    advance(parser);
    const Tally tally = read_items(parser);
    return tally.height == 1 && !tally.reaches_below;
}

static bool try_formula(Parser *parser) {
    advance(parser);
    read_enclosed(parser, read_whole_formula);
    if (at(parser, KEY_EQUALS)) {
        advance(parser);
    }
    return true;
}

// value = { item } | formula
//
// Three readings are tried in order: items that give one value by themselves (3 4 + is 7), a
// formula (2*3 is 6), and items that use the stack (2 *).
void read_rpn_value(Parser *parser) {
    bool (*const tries[])(Parser *) = {try_items, try_formula};
    Reading *reading = parser->reading;
    const Parser start = *parser;
    const Reading before = *reading;
    for (size_t i = 0; i < sizeof tries / sizeof *tries && !before.has_mistake; i++) {
        if (tries[i](parser) && at_end(parser) && !reading->has_mistake) {
            reading->works_on_stack = true;
            return;
        }
        *parser = start;
        reading->count = before.count;
        reading->has_mistake = false;
        reading->remark = before.remark;
    }
    try_items(parser);
}
