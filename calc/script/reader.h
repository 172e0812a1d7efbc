// Reads a line of the script language into keys, by the grammar in docs/scripts.md. It needs no
// machine, and takes time in proportion to the line.
#ifndef CALC_SCRIPT_READER_H
#define CALC_SCRIPT_READER_H

#include "calc/script/diagnostic.h"
#include "calc/script/names.h"

typedef enum {
    // A calculation of its own: `ac`, the keys, `=`. What would silently give a wrong answer is a
    // mistake.
    SCRIPT_CALCULATION,
    // Exactly the keys given, whether they make sense or not.
    SCRIPT_EXACT,
} ScriptMode;

// What the meaning of a line depends on.
typedef struct {
    ScriptMode mode;
    const VariableNames *variables;
    bool shows_whole_numbers; // hex, bin, oct or dec is on
    bool is_rpn;
    bool is_strict; // every warning is a mistake
} ScriptContext;

typedef enum {
    STEP_PRESS,
    STEP_CHECK,
    // The source of each of these is a name.
    STEP_RECALL,
    STEP_ASSIGN,
    STEP_FORGET,
    STEP_LOCAL,      // its place is its distance from the innermost
    STEP_NAME_LOCAL, // the k of sigma(k^2; k; 1; 9)
    STEP_CALL,       // of the user's function, or the prelude's
    STEP_FORGET_FUNCTION,
    // Its source is the whole definition.
    STEP_DEFINE,
} StepKind;

typedef struct {
    StepKind kind;
    int variable;       // its place, or a function's number
    const Key *key;     // NULL for a check, defining or forgetting
    Text source;        // the part of the line that it comes from
    Text expected;      // what a check's brackets hold
    bool is_quoted;     // the key is recorded, to run later
    bool keeps_wording; // the tape shows the line as typed, since the keys say nothing of its units
                        // or constants
    bool is_absolute_temperature; // the key leaves one, which should not be negative
    uint8_t taking;               // for rpn_set_taking()
    const char *item; // in RPN, where its item starts; what is before that has been done
} Step;

// A line of blanks and a comment has no steps. One with a mistake has those before it.
typedef struct {
    Text line;
    ScriptMode mode;
    Step *steps;
    size_t count, capacity;
    bool is_strict;
    bool has_mistake;
    bool works_on_stack;    // it ends in RPN, and does more there than set modes
    bool changes_case;      // it assigns to G while there is a g; the remark warns of that
    const char *right_side; // what follows the last = that stands between two sides, or NULL
    bool is_too_deep;       // the mistake is that the line is nested too deeply to parse
    Definition definition;  // for STEP_DEFINE
    HeadText defined;       // "f(x)" if the line defines that, to be shown for its answer; or empty
    // The mistake, or else a warning; its cause is empty if there is neither.
    Diagnostic remark;
} Reading;

// The reading points into the line, and must be freed.
void script_read(Text line, const ScriptContext *context, Reading *reading);
void reading_free(Reading *reading);

// The steps of the body of the function with this number, by what the names mean now.
void script_read_function(const VariableNames *variables, int function, Reading *reading);

// Whether a formula would follow an = after this text, so that the = does not finish the line.
bool script_takes_equals(Text line, const ScriptContext *context);

#endif
