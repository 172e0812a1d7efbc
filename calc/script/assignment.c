// The rules for giving a variable a value.
#include <string.h>

#include "calc/script/grammar.h"
#include "calc/script/scan.h"
#include "calc/script/word.h"

// Takes `name =` off the start of the line, if that is how it starts.
bool take_assignee(Parser *parser, Text *name) {
    Text rest = parser->rest;
    *name = scan_name(&rest);
    scan_blanks(&rest);
    if (text_length(*name) == 0 || !scan_accept(&rest, '=')) {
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
    if (only_shows) {
        return false;
    }
    parser->rest = rest;
    return true;
}

int place_to_assign(Parser *parser, Text name) {
    const Name *names = parser->variables->names;
    const Name written = name_as_written(name);
    const int place = variable_place_for(parser->variables, written.text);
    if (text_length(name) > LONGEST_NAME) {
        refuse(parser, name, "a name has at most %d characters", LONGEST_NAME);
    } else if (word_is_reserved(name)) {
        refuse(parser, name, "'%s' is a key's name, so it cannot be a variable's", SHOWN(name));
    } else if (function_lookup(parser->variables, written.text) != NO_FUNCTION) {
        refuse(parser, name, "'%s' is a function; free its name first, with forget %s",
               written.text, written.text);
    } else if (place == NO_VARIABLE) {
        refuse(parser, name, "there is room for %d variables; free one, as with forget %s",
               VARIABLE_COUNT, names[0].text);
    } else if (names[place].text[0] != '\0' && strcmp(names[place].text, written.text) != 0) {
        parser->reading->changes_case = true;
        warn(parser, name, "'%s' replaces '%s', since case does not matter", written.text,
             names[place].text);
    } else if (names[place].text[0] == '\0') {
        VariableNames after = *parser->variables;
        after.names[place] = written;
        warn_of_effect(parser, name, effect_on_functions(parser->variables, &after, NO_FUNCTION));
    }
    return place;
}

// value = formula [ "=" { aside } ]
static void read_value(Parser *parser, Text name) {
    advance(parser);
    Piece last = read_formula(parser, (Piece){AT_START, name});
    if (!parser->calculates) {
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
    finish_line(parser);
}

// assignment = name "=" value
void read_assignment(Parser *parser, Text name) {
    const int place = place_to_assign(parser, name);
    parser->reading->right_side = parser->rest.start;
    if (parser->is_rpn) {
        read_rpn_value(parser);
    } else {
        read_value(parser, name);
    }
    add_step(parser, (Step){STEP_ASSIGN, place, KEY_ASSIGN, .source = name});
}
