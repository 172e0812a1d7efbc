// The grammar's rules, from the loosest to the tightest. The calculator sees to precedence, by the
// levels in the key table. docs/scripts.md has the whole grammar in one place.
#ifndef CALC_SCRIPT_GRAMMAR_H
#define CALC_SCRIPT_GRAMMAR_H

#include "calc/script/parser.h"

// reader.c
Piece read_equals(Parser *parser, Piece last);
bool starts_afresh(const Parser *parser, Text rest);
void finish_line(Parser *parser);

// assignment.c
bool take_assignee(Parser *parser, Text *name);
void read_assignment(Parser *parser, Text name);

// The place of the variable that gets this name, unless the line is refused.
int place_to_assign(Parser *parser, Text name);

// rpn.c. The second starts before its first token.
void read_rpn(Parser *parser);
void read_rpn_value(Parser *parser);

// definition.c
bool take_defined(Parser *parser, Head *head);
void read_definition(Parser *parser, const Head *head);
void read_body(Parser *parser, const Head *head);

// forgetting.c
void read_forgetting(Parser *parser);

// How a change of names would affect the user's functions, other than the one at the place
// `except`.
typedef struct {
    int function; // the first that they would change, or NO_FUNCTION
    bool is_broken;
} Effect;

// dependence.c
Effect effect_on_functions(const VariableNames *before, const VariableNames *after, int except);
void warn_of_effect(Parser *parser, Text name, Effect effect);

// relation.c
bool at_relation(const Parser *parser);
Piece read_relation(Parser *parser, Piece last);

// method.c. The first adds the step that recalls the current token's variable.
void recall_variable(Parser *parser);
Piece read_formulas_of_method(Parser *parser, const Token *method, size_t *count);

static inline bool is_method(const Key *call) {
    return call->is_quoting && call != KEY_IF;
}

// formula.c. Both continue from the last piece. A formula may end where an operand is expected, and
// the caller checks for that.
Piece read_formula(Parser *parser, Piece last);
void demand_operand(Parser *parser, Piece last);
void refuse_unexpected(Parser *parser, const char *advice_on_comma);

// units/conversion.c
bool at_conversion(const Parser *parser);
Piece read_conversion(Parser *parser, Piece last);

// term.c
Piece read_term(Parser *parser, Piece last);

// suffix.c. `has_minus` says that a sign touches the operand.
bool at_suffix(const Parser *parser);
Piece read_suffix(Parser *parser, Piece last, bool has_minus);
void doubt_after_power(Parser *parser, Piece power);

// product.c: presses what must come between the last piece and the current operand.
void join_factor(Parser *parser, Piece left);

// aside.c
bool at_aside(const Parser *parser);
Piece read_aside(Parser *parser, Piece last);

// operand.c
bool at_operand(const Parser *parser);
Piece read_operand(Parser *parser);

// number.c
Piece read_number(Parser *parser);
Piece read_scale(Parser *parser, Piece last, size_t first_step);

// angle_unit.c
UnitRole unit_role_in(const Parser *parser, const Key *function);
void start_span(Parser *parser);
void note_operator_in_span(Parser *parser, const Key *key);
bool at_own_unit(const Parser *parser, Piece last);
Piece read_own_unit(Parser *parser);
void judge_angle_mode(Parser *parser, Piece last);

// group.c
Piece read_group(Parser *parser);
Piece read_bars(Parser *parser);
bool bar_opens(const Parser *parser, Text after_bar);

// Ends a parenthesis at its ), or where = or the line's end stands for that.
Piece close_group(Parser *parser, Piece last, const Scope *outer);

// function.c
bool function_is_called(Parser *parser, Piece last);
Piece read_function(Parser *parser);

// call.c
bool at_call(Parser *parser, Piece last);
Piece read_call(Parser *parser);
Piece read_call_operand(Parser *parser, Relation relation);
bool at_separator(const Parser *parser);

// Presses the current token if it is a separator.
bool take_separator(Parser *parser, Piece last);

// warnings.c
void warn_of_overhang(Parser *parser, Piece function);
void warn_of_loose_product(Parser *parser, Piece left, const Key *key);
void warn_of_loose_angle(Parser *parser);
void warn_of_foreign_number(Parser *parser);
void warn_of_remainder(Parser *parser);
void warn_of_function_in_product(Parser *parser);

#endif
