// Runs a line of the script language on a calculator.
#ifndef CALC_SCRIPT_RUNNER_H
#define CALC_SCRIPT_RUNNER_H

#include "calc/driver/calculator.h"
#include "calc/script/reader.h"

typedef enum {
    LINE_DONE,  // the diagnostic holds a warning, or has no cause
    LINE_BLANK, // it has no keys and no checks
    LINE_ERROR, // the display has the error, and the diagnostic its cause; never if SCRIPT_EXACT
    LINE_CHECK_FAILED, // the diagnostic is about the first such check; the line ran on
    LINE_MISTAKE,      // the diagnostic says which
    LINE_BROKE_DOWN,   // calculator->failure says how
} LineOutcome;

// What stands in for the display after a mistake.
#define SCRIPT_MISTAKE_TEXT "?SYNTAX"

// What a line would mean to the calculator as it stands.
ScriptContext script_context(const Calculator *calculator, ScriptMode mode);

// A callback that runs just before each step.
typedef struct {
    void (*notice)(void *context, const Step *step);
    void *context;
} StepObserver;

// Takes the reading's steps, and draws once, at the end. The observer may be NULL.
//
// A mistake leaves memory, modes and `ans` as they were.
// Most are found before any key is pressed, but one that only the calculator can tell (a refused
// key) loses the calculation under way: to keep that too, run the line on a copy.
LineOutcome script_play(Calculator *calculator, const Reading *reading,
                        const StepObserver *observer, Diagnostic *diagnostic);

// Reads a line and plays it.
LineOutcome script_run(Calculator *calculator, Text line, ScriptMode mode, Diagnostic *diagnostic);

#endif
