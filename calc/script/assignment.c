// The rules for giving a variable a value, and for forgetting it.
#include <string.h>

#include "calc/script/grammar.h"
#include "calc/script/scan.h"
#include "calc/script/word.h"

// Takes `name =` off the start of the line, if that is how it starts.
bool take_assignee(Parser *parser, Text *name) {
    Text rest = parser->rest;
    scan_blanks(&rest);
    name->start = rest.start;
    if (!is_letter(scan_peek(rest))) {
        return false;
    }
    scan_word(&rest);
    name->end = rest.start;
    scan_blanks(&rest);
    if (!scan_accept(&rest, '=')) {
        return false;
    }
    if (word_is_reserved(*name)) {
        if (starts_afresh(parser, rest)) {
            doubt(parser, *name, "'%s' is a key's name, so it cannot be a variable's",
                  SHOWN(*name));
        }
        return false;
    }
    const Token next = look(parser, &(Text){rest.start, rest.end});
    const bool only_shows =
        next.kind == TOKEN_END || next.kind == TOKEN_CHECK || next.key == KEY_EQUALS;
    if (only_shows && parser->mode != SCRIPT_DRAFT) {
        return false;
    }
    parser->rest = rest;
    return true;
}

static int place_for(Parser *parser, Text name) {
    const Name *names = parser->variables->names;
    const Name written = name_as_written(name);
    const int place = variable_place_for(parser->variables, written.text);
    if (text_length(name) > LONGEST_NAME) {
        refuse(parser, name, "a name has at most %d characters", LONGEST_NAME);
    } else if (place == NO_VARIABLE) {
        refuse(parser, name, "there is room for %d variables; free one, as with forget %s",
               VARIABLE_COUNT, names[0].text);
    } else if (names[place].text[0] != '\0' && strcmp(names[place].text, written.text) != 0) {
        parser->reading->changes_case = true;
        warn(parser, name, "'%s' replaces '%s', since case does not matter", written.text,
             names[place].text);
    }
    return place;
}

// assignment = name "=" formula [ "=" { aside } ]
void read_assignment(Parser *parser, Text name) {
    const int place = place_for(parser, name);
    if (carries_on(parser)) {
        press_for(parser, KEY_AC, name);
    }
    parser->reading->right_side = parser->rest.start;
    advance(parser);
    Piece last = read_formula(parser, (Piece){AT_START, name});
    if (!parser->calculates && parser->mode != SCRIPT_DRAFT) {
        refuse(parser, name, "'%s' needs a value after its '='", SHOWN(name));
    }
    if (at(parser, KEY_EQUALS)) {
        last = read_equals(parser, last);
        while (at_aside(parser)) {
            last = read_aside(parser, last);
        }
    }
    if (!at_end(parser)) {
        refuse(parser, parser->token.source, "unexpected '%s' after the value of '%s'",
               SHOWN(parser->token.source), SHOWN(name));
    }
    demand_operand(parser, last);
    if (parser->mode != SCRIPT_DRAFT) {
        finish_line(parser);
        add_step(parser, (Step){STEP_ASSIGN, place, KEY_ASSIGN, .source = name});
    }
    parser->reading->has_loose_ends = true;
}

// forgetting = "forget" variable { variable }
void read_forgetting(Parser *parser) {
    do {
        const Token *token = &parser->token;
        advance(parser);
        if (token->kind == TOKEN_VARIABLE && parser->mode != SCRIPT_DRAFT) {
            add_step(parser, (Step){STEP_FORGET, token->variable, .source = token->source});
        } else if (parser->mode != SCRIPT_DRAFT) {
            refuse(parser, token->source, "'forget' needs the names of variables");
        }
    } while (peek(parser).kind != TOKEN_END);
}
