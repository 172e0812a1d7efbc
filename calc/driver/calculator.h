// A C64 running the calculator. Keys go in through the keyboard buffer, and answers are read from
// screen memory. It is one plain struct, so a copy is a snapshot.
#ifndef CALC_DRIVER_CALCULATOR_H
#define CALC_DRIVER_CALCULATOR_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/driver/keys.h"
#include "calc/driver/number.h"
#include "calc/driver/rom_trace.h"
#include "calc/driver/variables.h"
#include "emu/machine.h"
#include "emu/problem.h"

typedef struct Calculator Calculator;
typedef bool WorkListener(void *context, const Calculator *calculator); // see work.h

enum { EXPRESSION_VALUES = 32 };

struct Calculator {
    Machine machine;
    Tracer tracer;
    VariableNames variables;
    Number expression_values[EXPRESSION_VALUES]; // whole, where the expression has nine digits
    uint8_t borrowers[PROGRAM_FUNCTION_PLACES];  // the prelude's function at each place, or 0
    const char *explanation;                     // see calculator_explain_error()
    bool has_other_roms;
    bool has_failed; // the ROMs halted or hung; from then on every key fails
    Problem failure;
    WorkListener *work_listener;
    void *work_context;
};

typedef enum { PRESS_ACCEPTED, PRESS_REFUSED, PRESS_FAILED } PressResult;

// Boots the images (NULL for the built-in ones), loads the program and lets it draw.
bool calculator_start(Calculator *calculator, const RomSet *roms, Problem *problem);

// Handles a key and draws the outcome.
PressResult calculator_press(Calculator *calculator, const Key *key);

// Handles a key as if the next were already waiting, so the program puts off drawing. That is much
// faster. Call calculator_draw() before reading the screen or the display.
PressResult calculator_type_ahead(Calculator *calculator, const Key *key);
bool calculator_draw(Calculator *calculator);

// Enters exactly this value, as a value key such as `mr` would, and draws.
PressResult calculator_enter(Calculator *calculator, Complex value);

// Types KEY_VARIABLE or KEY_ASSIGN ahead, for the variable at this place. Assigning names it.
PressResult calculator_use_variable(Calculator *calculator, const Key *key, int place,
                                    const Name *name);
void calculator_forget(Calculator *calculator, int place);

// The last key's button stays lit while the machine stands still, and the read-out of a typed
// number waits. This runs it until both are done; a front end calls it a moment after the key.
bool calculator_release(Calculator *calculator);

// Makes the run of `rnd` values that follows depend on the seed alone. It starts as 0.
void calculator_seed(Calculator *calculator, uint32_t seed);

// Reports each ROM call to the listener as it ends. NULL stops that.
void calculator_trace(Calculator *calculator, TraceListener *listener, void *context);

typedef struct {
    char text[96]; // UTF-8
} DisplayText;

DisplayText calculator_display(const Calculator *calculator);

// The calculation so far, such as "2*sqrt(9)+". After `=` it is the whole calculation, ending in
// "=". One that lost its start for lack of room begins with "..".
typedef struct {
    char text[512]; // 255 characters, of which a degree sign takes two bytes
} ExpressionText;

ExpressionText calculator_expression(const Calculator *calculator);

typedef struct {
    char text[2560];
} FormulaText;

// The same, but a value such as the last result or `mr` has all its digits, and not just nine.
// Returns false if the calculation is too long to be known in full.
bool calculator_formula(const Calculator *calculator, FormulaText *formula);

// The operand behind the display. A number still being typed is not in it yet.
Complex calculator_value(const Calculator *calculator);

// Whether an error is showing. Like calculator_value(), it needs no drawing first.
bool calculator_has_error(const Calculator *calculator);

// How far the calculation has come. In the last three nothing waits, so the display is all there
// is.
typedef enum {
    STAGE_OPERAND_DUE,
    STAGE_TYPING,
    STAGE_CLOSED,   // after )
    STAGE_COMPUTED, // after a value or a function
    STAGE_SETTLED,  // after a memory or mode key
    STAGE_CLEAR,
    STAGE_FUNCTION_RESULT,
    STAGE_RESULT,
} Stage;

Stage calculator_stage(const Calculator *calculator);

// Whether an operator, a function or a parenthesis waits.
bool calculator_is_waiting(const Calculator *calculator);

// The key that waits for its digit, such as `sto`, or NULL.
const Key *calculator_awaiting(const Calculator *calculator);

// The button under the keypad's cursor, or -1. Moving it shows at the next drawing.
int calculator_cursor(const Calculator *calculator);
void calculator_put_cursor(Calculator *calculator, int button);

// The key that the last press came to, through the shifts or the keypad's cursor. For `sto 3` and
// its kind that is `sto`. NULL at power-on and after calculator_enter().
const Key *calculator_last_key(const Calculator *calculator);

// For the rest of the driver: runs the event loop until a byte of RAM has this value.
bool calculator_run_until(Calculator *calculator, uint16_t address, uint8_t value);

// For the rest of the driver: types a key ahead, with the number and name that the host gives it.
PressResult calculator_type_named(Calculator *calculator, const Key *key, int number,
                                  const Name *name);

// For the rest of the driver: the program is about to write a value into the expression.
void calculator_keep_value(Calculator *calculator);

// Cycles since power-on.
uint64_t calculator_cycles(const Calculator *calculator);

#endif
