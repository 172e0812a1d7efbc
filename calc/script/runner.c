#include "calc/script/runner.h"

#include <string.h>
#include <strings.h>

#include "calc/driver/settings.h"
#include "calc/script/names.h"

#define QUOTED(text)   #text
#define TEXT_OF(macro) QUOTED(macro)

typedef struct {
    Calculator *calculator;
    Text line;
    ScriptMode mode;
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
        diagnostic_set(run->diagnostic, run->line, check->source.start,
                       "expected [%s], but the display reads [%s]", text_excerpt(expected).text,
                       display.text);
        run->outcome = LINE_CHECK_FAILED;
    }
}

static const char *why_refused(const Run *run, const Key *key) {
    if (calculator_has_error(run->calculator)) {
        return " while an error shows";
    }
    if (key_is(key, '.')) {
        return ": a number has one decimal point at most, and none in its exponent";
    }
    if (key->kind == KIND_DIGIT || key->kind == KIND_ENTRY) {
        return ": a number has at most " TEXT_OF(
            PROGRAM_LONGEST_NUMBER) " characters, and one exponent";
    }
    return " here";
}

static bool press(Run *run, const Step *step) {
    const PressResult result = calculator_type_ahead(run->calculator, step->key);
    if (result == PRESS_FAILED) {
        return false;
    }
    if (run->mode == SCRIPT_EXACT) {
        return true;
    }
    if (result == PRESS_REFUSED) {
        run->outcome = LINE_MISTAKE;
        return diagnostic_set(run->diagnostic, run->line, step->source.start,
                              "the key '%s' is refused%s", step->key->name,
                              why_refused(run, step->key));
    }
    if (calculator_has_error(run->calculator)) {
        run->outcome = LINE_ERROR;
        return false;
    }
    return true;
}

static bool take_step(void *context, const Step *step) {
    Run *run = context;
    if (run->outcome == LINE_BLANK) {
        run->outcome = LINE_DONE;
    }
    if (step->key != NULL) {
        return press(run, step);
    }
    if (!calculator_draw(run->calculator)) {
        return false;
    }
    check_display(run, step);
    return true;
}

LineOutcome script_run(Calculator *calculator, Text line, ScriptMode mode, Diagnostic *diagnostic) {
    // Before a line gets too deep for the reader, it is usually too complex for the calculator,
    // which should say so itself.
    if (!script_read(line, mode, NULL, NULL, diagnostic) && !diagnostic->is_too_deep) {
        return LINE_MISTAKE;
    }

    const Settings before = settings_read(calculator);
    Run run = {calculator, line, mode, diagnostic, LINE_BLANK};
    if (!script_read(line, mode, take_step, &run, diagnostic) && run.outcome != LINE_ERROR) {
        run.outcome = LINE_MISTAKE;
    }
    if (calculator->has_failed) {
        return LINE_BROKE_DOWN;
    }
    const bool is_drawn = run.outcome == LINE_MISTAKE ? settings_write(calculator, &before)
                                                      : calculator_draw(calculator);
    return is_drawn ? run.outcome : LINE_BROKE_DOWN;
}
