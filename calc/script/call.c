// The rules for a function of several operands: max(1; 2), max(1, 2), max(1,2).
#include "calc/script/grammar.h"
#include "calc/script/prelude/forms.h"
#include "calc/script/scan.h"
#include "calc/script/survey.h"

// The number around the first comma, if the comma can belong to one. Otherwise TOKEN_END.
static Token number_with_comma(const Parser *parser, const Survey *survey) {
    Parser inside = *parser;
    inside.scope.commas_part = false;
    Text rest = survey->inside;
    Token token = look(&inside, &rest);
    while (token.kind > TOKEN_BAD && token.source.end <= survey->first_comma.start) {
        token = look(&inside, &rest);
    }
    if (token.numeral.is_ambiguous && token.kind == TOKEN_BAD) {
        scan_take(&rest);
        scan_digits(&rest);
        token.source.end = rest.start;
        return token;
    }
    return token.kind == TOKEN_NUMBER && scan_peek(rest) != '.' ? token
                                                                : (Token){.kind = TOKEN_END};
}

// Whether log or round, which take one argument or two, has a second. The comma of log(8,2) could
// be a separator or a decimal mark. Commas that can only group thousands are read that way.
static bool has_second_operand(Parser *parser, const Survey *survey) {
    if (survey->bare_commas != 1) {
        return false;
    }
    const Token number = number_with_comma(parser, survey);
    if (number.numeral.point == ',' || number.kind == TOKEN_BAD) {
        doubt(parser, number.source,
              "'%s' could be one number or two; write a decimal point, or %s", SHOWN(number.source),
              parser->token.call != NULL ? "a ; between the operands" : "atan2(y; x)");
    }
    return number.kind == TOKEN_END;
}

// Whether the current name opens a call, rather than being a plain key.
bool at_call(Parser *parser, Piece last) {
    const Key *key = parser->token.key;
    const Key *call = parser->token.call;
    if (call == NULL && (key == NULL || !key->is_paired)) {
        return false;
    }
    const Token next = peek(parser);
    if (key == NULL || next.key != KEY_OPEN) {
        return key == NULL;
    }
    const Survey survey = survey_operands(parser);
    const bool is_parted = survey.has_semicolon || survey.has_spaced_comma;
    if (key->is_paired) {
        const bool has_two = is_parted || has_second_operand(parser, &survey);
        return call != NULL && (has_two || key->kind != KIND_FUNCTION) && !at_end(parser);
    }
    if (key->kind != KIND_OPERATOR || operand_is_due(last)) {
        return true;
    }
    if (!is_parted && survey.bare_commas == 1 && !next.follows_blank) {
        if (key->is_counting) {
            return true;
        }
        warn(parser, survey.first_comma,
             "this comma is read as part of a number, since '%s' has a left side; for two "
             "operands, write a ;",
             key->name);
    }
    return is_parted;
}

// How many operands a call takes.
typedef struct {
    size_t least, most;
} Arity;

static Arity arity_of(const Parser *parser) {
    const Token *token = &parser->token;
    if (token->call != KEY_FUNCTION) {
        return (Arity){token->call->least_operands, token->call->most_operands};
    }
    const size_t least = head_of_function(parser->variables, token->place).count;
    const PreludeRow *row = prelude_row(token->place);
    return (Arity){least, row != NULL ? most_operands_of(row) : least};
}

static void judge_count(Parser *parser, Arity arity, const Token *name, size_t count) {
    if (name->call == KEY_FUNCTION && prelude_row(name->place) != NULL) {
        judge_form(parser, name, count);
        return;
    }
    const bool is_few = count < arity.least;
    const size_t wanted = is_few ? arity.least : arity.most;
    if (!is_few && (arity.most == ANY_OPERANDS || count <= arity.most)) {
        return;
    }
    const char *range = arity.most == arity.least ? "" : is_few ? " or more" : " or fewer";
    if (name->call == KEY_FUNCTION) {
        const Head head = head_of_definition(&parser->variables->functions[name->place]);
        refuse(parser, name->source, "'%s' takes %zu operand%s, as in %s", SHOWN(name->source),
               wanted, wanted == 1 ? "" : "s", head_text(&head).text);
    } else {
        doubt(parser, name->source, "'%s' takes %zu%s operands%s, parted by ;", SHOWN(name->source),
              wanted, range, is_method(name->call) ? " besides its variable's name" : "");
    }
}

// Rejects commas that could be part of a number. One as in 1,200.50 is ambiguous only in a call
// that takes any number of arguments, since only that is still valid with one fewer.
static void judge_bare_commas(Parser *parser, const Survey *survey) {
    const Arity arity = arity_of(parser);
    const bool can_spare_one = arity.most == ANY_OPERANDS && survey->bare_commas >= arity.least;
    const Text number = survey->in_money.start == NULL && can_spare_one ? survey->before_decimals
                                                                        : survey->in_money;
    if (survey->padded.start != NULL) {
        doubt(parser, survey->padded,
              "'%s' could be an operand or part of the number before it; part operands by ;",
              SHOWN(survey->padded));
    } else if (number.start != NULL) {
        doubt(parser, number,
              "'%s' could be one number or two; leave its comma out, or part operands by ;",
              SHOWN(number));
    } else if (can_spare_one && survey->before_thousands.start != NULL) {
        warn(parser, survey->before_thousands,
             "'%s' is read as two operands; for one number, leave its comma out",
             SHOWN(survey->before_thousands));
    } else if (parser->token.call->equates && survey->between_digits.start != NULL) {
        warn(parser, survey->between_digits,
             "'%s' is read as two operands; for one number, write a decimal point",
             SHOWN(survey->between_digits));
    }
}

static Scope scope_of_operands(Parser *parser) {
    const Key *key = parser->token.key;
    const Survey survey = survey_operands(parser);
    const bool is_one_number = key != NULL && key->is_paired && survey.bare_commas > 0 &&
                               number_with_comma(parser, &survey).kind != TOKEN_END;
    const Scope scope = {
        .commas_part = !survey.has_semicolon && !survey.has_spaced_comma && !is_one_number &&
                       arity_of(parser).most > 1,
        .has_spaced_commas = !survey.has_semicolon && survey.has_spaced_comma,
        .has_operator = true,
        .unit_role = key != NULL && key_only_sets(key) ? UNIT_IS_MODE
                                                       : unit_role_in(parser, parser->token.call),
    };
    if (scope.commas_part) {
        judge_bare_commas(parser, &survey);
    }
    return scope;
}

bool at_separator(const Parser *parser) {
    Text rest = parser->rest;
    return at(parser, KEY_NEXT) || (parser->token.kind == TOKEN_COMMA &&
                                    (parser->scope.commas_part || scan_blanks(&rest) > 0));
}

// Reads one argument. The current token is the ( or the separator before it.
Piece read_call_operand(Parser *parser, Relation relation) {
    const Piece opener = {AFTER_OPEN, parser->token.source};
    parser->scope.relation = relation;
    parser->scope.has_relation = false;
    start_span(parser);
    advance(parser);
    const Piece last = read_formula(parser, opener);
    parser->scope.relation = RELATION_NONE;
    return last;
}

bool take_separator(Parser *parser, Piece last) {
    if (!at_separator(parser)) {
        return false;
    }
    demand_operand(parser, last);
    press(parser, KEY_NEXT);
    if (parser->name_to_write.start != NULL) {
        add_step(parser, (Step){STEP_NAME_LOCAL, 0, KEY_NAMING, .source = parser->name_to_write});
        parser->name_to_write = (Text){0};
    }
    return true;
}

// A table or a plot has no value, so only modes can share its line.
static void judge_showing(Parser *parser, Text name, const Scope *outer) {
    const bool is_enclosed =
        parser->open_groups > 0 || parser->waiting_functions > 0 || parser->quotes > 0;
    const bool is_assigned = parser->formula.start > parser->reading->line.start;
    const bool is_last =
        at_end(parser) || (at(parser, KEY_EQUALS) && peek(parser).kind == TOKEN_END);
    if (is_enclosed || is_assigned || outer->has_operator || !is_last) {
        doubt(parser, name, "'%s' gives no value, so it must be the whole calculation",
              SHOWN(name));
    }
}

// call = name "(" formula { separator formula } [ ")" ]
Piece read_call(Parser *parser) {
    const Token token = parser->token;
    const Text name = token.source;
    const Key *call = token.call;
    const Arity arity = arity_of(parser);
    const bool only_sets = token.key != NULL && key_only_sets(token.key);
    const Scope outer = parser->scope;
    const Token opener = peek(parser);
    if (opener.key != KEY_OPEN || opener.rounding != NULL) {
        refuse(parser, name, "'%s' needs its operands in parentheses, as in %s(%s)", SHOWN(name),
               SHOWN(name), call->is_quoting ? "..." : "3; 4");
    }
    if (takes_formula_only(parser) && only_sets) {
        refuse(parser, name, "'%s' has no place in a formula", SHOWN(name));
    }
    if (!nest(parser, &parser->open_groups, "parentheses are open")) {
        return (Piece){AFTER_OPEN_GROUP, name};
    }
    parser->scope = scope_of_operands(parser);
    advance(parser);
    parser->quotes += call->is_quoting;
    const size_t first_step = parser->reading->count;
    if (call == KEY_FUNCTION) {
        add_step(parser, (Step){STEP_CALL, token.place, call, .source = name});
    } else {
        press_for(parser, call, (Text){name.start, parser->token.source.end});
    }

    size_t count = 1;
    Piece last = is_method(call) ? read_formulas_of_method(parser, &token, &count)
                                 : read_call_operand(parser, call == KEY_IF ? RELATION_COMPARISON
                                                                            : RELATION_NONE);
    while (take_separator(parser, last)) {
        if (count++ == arity.most && arity.most != ANY_OPERANDS) {
            judge_count(parser, arity, &token, count);
        }
        last = read_call_operand(parser, RELATION_NONE);
    }
    const bool is_whole = at(parser, KEY_CLOSE) || at(parser, KEY_EQUALS) || at_end(parser);
    if (is_whole && !operand_is_due(last)) {
        judge_count(parser, arity, &token, count);
    }
    if (call == KEY_FUNCTION && !parser->reading->has_mistake) {
        parser->reading->steps[first_step].variable = form_for(token.place, count);
    }
    last = close_group(parser, last, &outer);
    parser->quotes -= call->is_quoting;
    if (call->shows) {
        judge_showing(parser, name, &outer);
    }
    const Standing closed = only_sets ? AFTER_SETTLING : AFTER_CALL;
    return (Piece){last.standing == AFTER_GROUP ? closed : last.standing, name};
}
