#include "calc/script/runner.h"

#include <string.h>
#include <strings.h>

#include "calc/driver/causes.h"
#include "calc/driver/formulas.h"
#include "calc/driver/settings.h"
#include "calc/script/loader.h"

#define QUOTED(text)   #text
#define TEXT_OF(macro) QUOTED(macro)

typedef struct {
    Calculator *calculator;
    const Reading *reading;
    Diagnostic *diagnostic;
    LineOutcome outcome;
} Run;

static void check_display(Run *run, const Step *check) {
    const Text expected = check->expected;
    const DisplayText display = calculator_display(run->calculator);
    const size_t length = strlen(display.text);
    const bool holds =
        text_length(expected) == length && strncasecmp(expected.start, display.text, length) == 0;
    if (!holds && run->outcome == LINE_DONE) {
        diagnostic_set(run->diagnostic, run->reading->line, check->source.start,
                       "expected [%s], but the display reads [%s]", text_excerpt(expected).text,
                       display.text);
        run->outcome = LINE_CHECK_FAILED;
    }
}

static const char *why_refused(const Run *run, const Key *key) {
    if (calculator_has_error(run->calculator)) {
        return " while an error shows";
    }
    if (key == KEY_ARCDEG || key == KEY_ARCMIN || key == KEY_ARCSEC) {
        return ": an angle has degrees, minutes and seconds, in that order";
    }
    if (key->kind == KIND_MEMORY || key->kind == KIND_CALL) {
        return ": a datum cannot be a part of a calculation";
    }
    if (key == KEY_POINT) {
        return ": a number has one decimal point at most, and none in its exponent";
    }
    if (key->kind == KIND_DIGIT || key->kind == KIND_ENTRY) {
        return ": a number has at most " TEXT_OF(
            PROGRAM_LONGEST_NUMBER) " characters and one exponent, or 64 bits in another base";
    }
    return " here";
}

// Adds a warning that depends on a value to the line's first, if there is one. Returns false if
// that ends the line.
static bool warn(Run *run, const char *place, const char *cause) {
    const Diagnostic first = *run->diagnostic;
    if (run->outcome != LINE_DONE || strstr(first.cause, cause) != NULL) {
        return true;
    }
    const bool has_first = first.cause[0] != '\0';
    const Text line = run->reading->line;
    diagnostic_set(run->diagnostic, line, has_first ? line.start + first.offset : place, "%s%s%s",
                   first.cause, has_first ? "; also, " : "", cause);
    run->outcome = run->reading->is_strict ? LINE_MISTAKE : LINE_DONE;
    return !run->reading->is_strict;
}

// A key that is only recorded leaves no value yet.
static bool leaves_negative(const Run *run, const Step *step) {
    return !step->is_quoted && float_to_double(calculator_value(run->calculator).real.high) < 0;
}

static bool press(Run *run, const Step *step) {
    const PressResult result = step_type(run->calculator, step);
    if (result == PRESS_FAILED) {
        return false;
    }
    if (run->reading->mode == SCRIPT_EXACT) {
        return true;
    }
    if (result == PRESS_REFUSED) {
        run->outcome = LINE_MISTAKE;
        if (step->key == KEY_CLOSE) {
            return diagnostic_set(run->diagnostic, run->reading->line, step->source.start,
                                  "')' has no '(' to close");
        }
        return diagnostic_set(run->diagnostic, run->reading->line, step->source.start,
                              "the key '%s' is refused%s", step->key->name,
                              why_refused(run, step->key));
    }
    if (calculator_has_error(run->calculator)) {
        if (step->key != KEY_INFINITY) {
            explain_refusal(run->calculator);
        }
        const char *cause = calculator_cause(run->calculator);
        run->outcome = LINE_ERROR;
        return diagnostic_set(run->diagnostic, run->reading->line, step->source.start, "%s",
                              cause != NULL ? cause : "");
    }
    if (step->is_absolute_temperature && leaves_negative(run, step)) {
        return warn(
            run, step->source.start,
            "this temperature is below absolute zero; for a difference, write deltaC or deltaF");
    }
    if (step->key == KEY_SHIFT_RIGHT && leaves_negative(run, step)) {
        return warn(run, step->source.start,
                    "this shifts zeros into a negative number's word; to keep the sign, "
                    "use div by a power of 2");
    }
    return true;
}

static bool load(Run *run, const Step *steps, size_t count) {
    Problem why;
    const Step *blamed = load_functions(run->calculator, steps, count, &why);
    if (blamed == NULL) {
        return true;
    }
    run->outcome = LINE_MISTAKE;
    return diagnostic_set(run->diagnostic, run->reading->line, blamed->source.start, "%s",
                          why.text);
}

// Whether the step changes what a name means, and so perhaps the steps of a function.
static bool changes_names(const Calculator *calculator, const Step *step) {
    return step->kind == STEP_ASSIGN ? calculator->variables.names[step->variable].text[0] == '\0'
                                     : step->key == NULL && step->kind != STEP_CHECK;
}

// Returns false if the line ends here.
static bool take_step(Run *run, const Step *step) {
    Definition *functions = run->calculator->variables.functions;
    if (changes_names(run->calculator, step)) {
        calculator_unload_functions(run->calculator);
    }
    switch (step->kind) {
    case STEP_CHECK:
        if (!calculator_draw(run->calculator)) {
            return false;
        }
        check_display(run, step);
        return true;
    case STEP_FORGET: calculator_forget(run->calculator, step->variable); return true;
    case STEP_FORGET_FUNCTION: functions[step->variable] = (Definition){0}; return true;
    case STEP_DEFINE:
        functions[step->variable] = run->reading->definition;
        return load(run, step, 1);
    case STEP_ASSIGN: return run->outcome == LINE_DONE && press(run, step);
    default: return press(run, step);
    }
}

LineOutcome script_play(Calculator *calculator, const Reading *reading,
                        const StepObserver *observer, Diagnostic *diagnostic) {
    diagnostic->cause[0] = '\0';
    if (reading->remark.cause[0] != '\0') {
        *diagnostic = reading->remark;
    }
    // Before a line gets too deep for the reader, it is usually too complex for the calculator,
    // which should say so itself.
    if (reading->has_mistake && !reading->is_too_deep) {
        return LINE_MISTAKE;
    }

    const Settings before = settings_read(calculator);
    Run run = {calculator, reading, diagnostic, reading->count > 0 ? LINE_DONE : LINE_BLANK};
    const bool is_ready =
        reading->defined.text[0] != '\0' || load(&run, reading->steps, reading->count);
    for (size_t i = 0; is_ready && i < reading->count; i++) {
        if (observer != NULL) {
            observer->notice(observer->context, &reading->steps[i]);
        }
        const bool unloads = changes_names(calculator, &reading->steps[i]);
        if (!take_step(&run, &reading->steps[i]) ||
            (unloads && !load(&run, &reading->steps[i + 1], reading->count - i - 1))) {
            break;
        }
    }
    if (reading->has_mistake && run.outcome != LINE_ERROR) {
        run.outcome = LINE_MISTAKE;
    }
    if (run.outcome == LINE_DONE && reading->mode == SCRIPT_CALCULATION &&
        calculator_draw(calculator)) {
        const WarningText warning = calculator_warning(calculator);
        if (warning.text[0] != '\0') {
            warn(&run, reading->line.start, warning.text);
        }
    }
    const bool is_drawn = run.outcome == LINE_MISTAKE ? settings_write(calculator, &before)
                                                      : calculator_draw(calculator);
    return is_drawn ? run.outcome : LINE_BROKE_DOWN;
}

ScriptContext script_context(const Calculator *calculator, ScriptMode mode) {
    return (ScriptContext){.mode = mode,
                           .variables = &calculator->variables,
                           .is_rpn = calculator_is_rpn(calculator),
                           .shows_whole_numbers = calculator_shows_whole_numbers(calculator)};
}

LineOutcome script_run(Calculator *calculator, Text line, ScriptMode mode, Diagnostic *diagnostic) {
    const ScriptContext context = script_context(calculator, mode);
    Reading reading;
    script_read(line, &context, &reading);
    const LineOutcome outcome = script_play(calculator, &reading, NULL, diagnostic);
    reading_free(&reading);
    return outcome;
}
