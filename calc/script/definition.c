// The rules for defining a function.
#include <stdio.h>
#include <string.h>

#include "calc/script/grammar.h"
#include "calc/script/prelude/prelude.h"
#include "calc/script/word.h"

// Whether a function's body follows the =. After f(a) =, a key such as ms or * 2 works on the
// result instead.
static bool starts_body(const Parser *parser, Text rest, bool may_be_signed) {
    const Token next = look(parser, &rest);
    if (next.key == KEY_MINUS || next.key == KEY_PLUS) {
        return may_be_signed;
    }
    if (token_has_kind(&next, KIND_FUNCTION)) {
        return may_be_signed ? look(parser, &rest).kind != TOKEN_END
                             : starts_afresh(parser, (Text){next.source.start, rest.end});
    }
    return token_is_operand(&next) || next.kind == TOKEN_BAD || next.call != NULL ||
           next.kind == TOKEN_BAR || next.key == KEY_NEG;
}

static bool is_taken(const Parser *parser, Text name) {
    return word_is_reserved(name) ||
           variable_lookup(parser->variables, name_of(name).text) != NO_VARIABLE;
}

static void bind_parameters(Parser *parser, const Head *head) {
    const size_t count = head->count < MOST_PARAMETERS ? head->count : MOST_PARAMETERS;
    for (size_t i = count; i-- > 0;) {
        parser->locals.items[parser->locals.count++] =
            (Local){name_of(head->parameters[i]), .spelling = name_as_written(head->parameters[i])};
    }
}

// Takes `f(x) =` off the start of the line, if a body follows it.
bool take_defined(Parser *parser, Head *head) {
    Text rest = parser->rest;
    if (!head_take(&rest, head)) {
        return false;
    }
    Parser inside = *parser;
    bind_parameters(&inside, head);
    const bool is_new =
        !is_taken(parser, head->name) &&
        function_lookup(parser->variables, name_of(head->name).text) == NO_FUNCTION &&
        prelude_lookup(NULL, name_of(head->name).text) == NULL &&
        !meaning_exists(name_lookup(name_of(head->name).text));
    if (!is_new && !starts_body(&inside, rest, !is_taken(parser, head->name))) {
        return false;
    }
    parser->rest = rest;
    parser->reading->right_side = rest.start;
    return true;
}

static void judge_name(Parser *parser, Text name, const char *whose) {
    if (word_is_reserved(name)) {
        refuse(parser, name, "'%s' is a key's name, so it cannot be a %s's", SHOWN(name), whose);
    } else if (text_length(name) > LONGEST_NAME) {
        refuse(parser, name, "a name has at most %d characters", LONGEST_NAME);
    }
}

static void judge_parameters(Parser *parser, const Head *head) {
    const int most = parser->variables == &prelude_names ? MOST_PARAMETERS : MOST_USERS_PARAMETERS;
    if (head->count > (size_t)most) {
        refuse(parser, head->name, "a function has at most %d parameters", most);
        return;
    }
    for (size_t i = 0; i < head->count; i++) {
        const Text name = head->parameters[i];
        judge_name(parser, name, "parameter");
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (strcmp(name_of(name).text, name_of(head->parameters[earlier]).text) == 0) {
                refuse(parser, name, "two parameters are called '%s'; case does not matter",
                       SHOWN(name));
            }
        }
    }
}

// body = formula. It must mean the same in every display format, so hex mode does not make $100
// hex.
void read_body(Parser *parser, const Head *head) {
    judge_parameters(parser, head);
    bind_parameters(parser, head);
    parser->formula = parser->rest;
    parser->shows_whole_numbers = false;
    parser->quotes++;
    const Text sign = {parser->rest.start - 1, parser->rest.start};
    advance(parser);
    if (at_end(parser)) {
        refuse(parser, head->name, "'%s' needs a formula after its '='", SHOWN(head->name));
    }
    demand_operand(parser, read_formula(parser, (Piece){AFTER_OPEN, sign}));
    if (!at_end(parser) && !(at(parser, KEY_EQUALS) && peek(parser).kind == TOKEN_END)) {
        refuse_unexpected(parser, "; a decimal comma stands between digits");
    }
    parser->quotes--;
}

static int place_for(Parser *parser, Text name) {
    const Definition *functions = parser->variables->functions;
    const Name written = name_as_written(name);
    const int place = function_place_for(parser->variables, written.text);
    judge_name(parser, name, "function");
    if (is_taken(parser, name)) {
        refuse(parser, name, "'%s' is a variable; free its name first, with forget %s",
               written.text, written.text);
    } else if (place == NO_FUNCTION) {
        refuse(parser, name, "there is room for %d functions; free one, as with forget %s",
               FUNCTION_COUNT, functions[0].name.text);
    } else if (functions[place].name.text[0] != '\0' &&
               strcmp(functions[place].name.text, written.text) != 0) {
        parser->reading->changes_case = true;
        warn(parser, name, "'%s' replaces '%s', since case does not matter", written.text,
             functions[place].name.text);
    }
    return place;
}

// Writes the definition as it is stored, with each method's variable named, so that assigning k
// later does not change sigma(k^2; 1; n). Returns false if it is too long.
static bool write_definition(const Parser *parser, Text text, Definition *definition) {
    char kept[LONGEST_DEFINITION + 1];
    size_t length = 0;
    for (const char *place = text.start; place <= text.end && length < sizeof kept; place++) {
        for (size_t i = 0; i < parser->implied_count && length < sizeof kept; i++) {
            const Implied *implied = &parser->implied[i];
            if ((implied->place < text.end ? implied->place : text.end) == place) {
                length += (size_t)snprintf(
                    kept + length, sizeof kept - length, "%s%s",
                    implied->commas_part && place < text.end && *place == ',' ? "," : "; ",
                    implied->name.text);
            }
        }
        if (place < text.end && length < sizeof kept) {
            kept[length++] = *place;
        }
    }
    if (length <= LONGEST_DEFINITION) {
        *definition = definition_of((Text){kept, kept + length});
    }
    return length <= LONGEST_DEFINITION;
}

static void judge_effect(Parser *parser, Text name, const VariableNames *after, int place) {
    const Definition *functions = parser->variables->functions;
    const Effect effect = effect_on_functions(parser->variables, after, place);
    if (effect.is_broken && functions[place].name.text[0] != '\0') {
        refuse(parser, name,
               "the function '%s' calls this with another count of operands; forget it first",
               functions[effect.function].name.text);
    }
    warn_of_effect(parser, name, effect);
}

// definition = name "(" name { ( ";" | "," ) name } ")" "=" body
void read_definition(Parser *parser, const Head *head) {
    Reading *reading = parser->reading;
    const VariableNames *before = parser->variables;
    const int place = place_for(parser, head->name);
    if (reading->has_mistake) {
        return;
    }
    // Declare the function first, so that its body can call it.
    VariableNames after = *before;
    char start[sizeof(HeadText) + 1];
    stpcpy(stpcpy(start, head_text(head).text), "=");
    after.functions[place] = definition_of(text_of(start));
    Implied implied[MOST_IMPLIED];
    parser->variables = &after;
    parser->implied = implied;
    read_body(parser, head);
    reading->count = 0;

    const Text text = {head->name.start, parser->previous.source.end};
    if (!reading->has_mistake && !write_definition(parser, text, &reading->definition)) {
        refuse(parser, head->name, "a definition has at most %d bytes; make two functions of it",
               LONGEST_DEFINITION);
    }
    parser->variables = before;
    parser->implied = NULL;
    if (!reading->has_mistake) {
        after.functions[place] = reading->definition;
        judge_effect(parser, head->name, &after, place);
    }
    press_line_start(parser, text.start);
    if (!reading->has_mistake) {
        add_step(parser, (Step){STEP_DEFINE, place, .source = text});
        reading->defined = head_text(head);
    }
}
