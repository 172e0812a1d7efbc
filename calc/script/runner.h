// Runs a line of the script language on a calculator.
#ifndef CALC_SCRIPT_RUNNER_H
#define CALC_SCRIPT_RUNNER_H

#include "calc/driver/calculator.h"
#include "calc/script/reader.h"

typedef enum {
    LINE_DONE,
    LINE_BLANK,        // it has no keys and no checks
    LINE_ERROR,        // a calculator error ended it, and is on the display; never if SCRIPT_EXACT
    LINE_CHECK_FAILED, // the diagnostic is about the first such check; the line ran on
    LINE_MISTAKE,      // the diagnostic says which
    LINE_BROKE_DOWN,   // calculator->failure says how
} LineOutcome;

// What stands in for the display after a mistake.
#define SCRIPT_MISTAKE_TEXT "?SYNTAX"

// Draws once, at the end. A mistake leaves memory, modes and `ans` as they were. Most are found
// before any key is pressed, but one that only the calculator can tell (a refused key) loses the
// calculation under way: to keep that too, run the line on a copy.
LineOutcome script_run(Calculator *calculator, Text line, ScriptMode mode, Diagnostic *diagnostic);

#endif
