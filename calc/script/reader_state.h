// The state of a line being read, which the reader keeps and the guards look at.
#ifndef CALC_SCRIPT_READER_STATE_H
#define CALC_SCRIPT_READER_STATE_H

#include "calc/script/reader.h"
#include "calc/script/token.h"

// What a token does where it stands.
typedef enum {
    ROLE_NUMBER,
    ROLE_EE,
    ROLE_NEG,
    ROLE_VALUE,
    ROLE_OPEN,
    ROLE_CLOSE,
    ROLE_SIGN,
    ROLE_OPERATOR,
    ROLE_PREFIX,  // a function of what follows it
    ROLE_POSTFIX, // a function of the display, or %
    ROLE_POWER,   // a superscript without a key
    ROLE_EQUALS,
    ROLE_BACK,
    ROLE_CLEAR,
    ROLE_STORE,   // a memory key that takes the display
    ROLE_SETTING, // a mode key, or mc
    ROLE_CHECK,
    ROLE_END,
} Role;

// Where the calculation stands. After the first four, an operand is due.
typedef enum {
    AT_START,
    AFTER_CLEAR,
    AFTER_OPEN,
    AFTER_OPERATOR, // or a sign, or a function that waits for its operand
    IN_NUMBER,
    AFTER_CLOSE,
    AFTER_RESULT, // of a function, or a value: a new operand would discard it unseen
    SETTLED,      // by =, a memory key or a mode key: a new operand is meant to replace it
} Standing;

// A key that is pressed when the operand at its depth is complete: a function, or the `)` that ends
// the function's signed operand.
typedef struct {
    Step step;
    size_t depth;
} Waiting;

enum { MOST_WAITING = 256 };

#define NO_OPERATOR SIZE_MAX

typedef struct {
    Text line, rest;
    ScriptMode mode;
    Diagnostic *mistake;
    StepListener *listener;
    void *context;

    Token previous, token, next;
    Role previous_role, role;

    Standing standing;
    Text reason;     // the token that brought the standing about
    bool ended_call; // the previous token completed a function's operand
    bool calculates; // the line does more than set modes and clear
    const Key *last_key;
    const char *no_operand_before; // functions up to here are known to have none after them

    bool has_minus;        // a sign touches the present operand
    size_t operator_depth; // the least at which an operator waits, or NO_OPERATOR

    size_t depth; // of the line's own parentheses
    size_t waiting_count;
    Waiting *waiting;
} ReaderState;

static inline bool operand_is_due(const ReaderState *reader) {
    return reader->standing < IN_NUMBER;
}

// The innermost waiting key, if it waits at this depth.
static inline const Step *waiting_at(const ReaderState *reader, size_t depth) {
    const size_t count = reader->waiting_count;
    return count > 0 && reader->waiting[count - 1].depth == depth ? &reader->waiting[count - 1].step
                                                                  : NULL;
}

#endif
