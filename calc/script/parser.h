// The parser's state, and the helpers that the grammar's rules share. Each rule presses keys as it
// reads. After a mistake the line has no more tokens and no key is pressed, so a rule need not
// check the ones that it calls.
#ifndef CALC_SCRIPT_PARSER_H
#define CALC_SCRIPT_PARSER_H

#include "calc/script/reader.h"
#include "calc/script/token.h"

// The limit on nested parentheses, and on functions that wait for their operands.
enum { MOST_NESTED = 256 };

// What `deg`, `rad` or `grad` after an operand means, which depends on the function around it.
typedef enum {
    UNIT_IS_MODE,      // no function is around it
    UNIT_IS_OF_RESULT, // asin(1 rad) and sqrt(1 rad), which set the mode too
    UNIT_IS_OF_ANGLE,  // sin(1 rad)
} UnitRole;

// What may stand between two formulas.
typedef enum { RELATION_NONE, RELATION_EQUATION, RELATION_COMPARISON } Relation;

typedef enum { DOLLARS_UNSETTLED, DOLLARS_ARE_HEX, DOLLARS_ARE_MONEY } Dollars;

// The steps that an angle's unit would apply to: all since the parenthesis, or since the operator
// after an angle that has its unit.
typedef struct {
    size_t first_step;
    bool has_operator, has_sum, has_unit;
} Span;

// What the innermost parenthesis belongs to.
typedef struct {
    const Key *rounding; // of ⌊ or ⌈
    Relation relation;
    bool has_relation;
    UnitRole unit_role;
    Span span;
    bool commas_part, is_in_bars;
    bool has_spaced_commas; // they separate its arguments, so a decimal comma may be a typo
    bool is_on_stack;       // it is RPN's, where a blank ends a number and a call needs no (
    bool has_operator;      // in it or around it, so the display is only a part of the calculation
} Scope;

// A method's variable that its call does not name, and where the name would stand.
typedef struct {
    Name name;
    const char *place;
    bool commas_part;
} Implied;

enum { MOST_IMPLIED = LONGEST_DEFINITION / 8 };

typedef struct {
    Reading *reading;
    ScriptMode mode;
    const VariableNames *variables;
    Token previous, token;
    Text formula; // the line, less the name that it assigns to
    Text rest;    // after the token

    Scope scope;
    Locals locals;
    Implied *implied; // where to note the methods' unknown names, or NULL
    size_t implied_count;
    Text name_to_write; // a method's variable, after the next separator
    int open_groups, waiting_functions, open_methods;
    int quotes; // how many open calls and definitions are recording their keys, to run later
    bool shows_whole_numbers, is_rpn;
    bool reads_units;              // the second parse, after the line has failed without units
    Dollars dollars;               // what $100 is in this line
    bool calculates;               // the line does more than set modes and clear
    const char *no_operand_before; // functions up to here are known to have none after them
} Parser;

// What was read last, which decides what may follow. After the first four, an operand is due.
typedef enum {
    AT_START,
    AFTER_CLEAR,
    AFTER_OPEN,
    AFTER_OPERATOR, // or a sign

    AFTER_DIGITS,     // 2.5
    AFTER_POWER,      // 2⁴
    AFTER_GROUP,      // (2)
    AFTER_CALL,       // sin(2), |2|
    AFTER_BARE_CALL,  // sin 2
    AFTER_VALUE,      // pi
    AFTER_SUFFIX,     // 2!
    AFTER_PERCENT,    // 2%
    AFTER_KEY,        // 2 sin
    AFTER_SETTLING,   // 2 =, 2 ms, 2 rad: a new operand is meant to replace it
    AFTER_OPEN_GROUP, // a parenthesis that is abandoned
} Standing;

// A stretch of the line that a rule has read.
typedef struct {
    Standing standing;
    Text source; // the token to name it by
} Piece;

static inline bool operand_is_due(Piece last) {
    return last.standing < AFTER_DIGITS;
}

static inline bool at(const Parser *parser, const Key *key) {
    return parser->token.key == key;
}

static inline bool at_end(const Parser *parser) {
    return parser->token.kind == TOKEN_END;
}

// Whether memory, mode and clearing keys are out of place.
static inline bool takes_formula_only(const Parser *parser) {
    return parser->quotes > 0;
}

void advance(Parser *parser);

// Lookahead: takes a token off the text without moving the parser, or reporting a bad token.
Token look(const Parser *parser, Text *rest);

// The token after the current one.
Token peek(const Parser *parser);

void add_step(Parser *parser, Step step);
void press_for(Parser *parser, const Key *key, Text source);

void press_digits_of(Parser *parser, Text digits, Text source);

// Puts a ( before the steps from the one numbered `first` on. The caller closes it.
void enclose_from(Parser *parser, size_t first, Text source);

// The key that starts a line: ac, or in RPN one that keeps the stack.
void press_line_start(Parser *parser, const char *place);

// Adds a step for the key, with the current token as its source.
void press(Parser *parser, const Key *key);

// Presses the token's own key, with its digit, and moves on.
Piece press_token(Parser *parser, Standing standing);

#define SHOWN(source) text_excerpt(source).text
#define MESSAGE       __attribute__((format(printf, 3, 4)))

// Reports a syntax error.
void refuse(Parser *parser, Text place, const char *format, ...) MESSAGE;

// Reports keys that would not do what the writer means. That is an error, except in SCRIPT_EXACT.
void doubt(Parser *parser, Text place, const char *format, ...) MESSAGE;

// Reports a reading that is valid, but may surprise. Only a line's first warning is kept.
void warn(Parser *parser, Text place, const char *format, ...) MESSAGE;

// Counts one more level of nesting, or refuses the line.
bool nest(Parser *parser, int *depth, const char *what);

#endif
