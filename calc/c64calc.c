// Everything else in the shared library is hidden.
#pragma GCC visibility push(default)
#include "calc/c64calc.h"
#pragma GCC visibility pop

#include <stdlib.h>

#include "calc/driver/screen.h"
#include "calc/script/names.h"
#include "calc/script/runner.h"

struct C64calc {
    Calculator calculator;
    Calculator before_line;
    DisplayText display;
    HeadText defined; // shown in place of the display after a definition
    ScreenText screen;
    Problem message;
};

// Reads the display, which is also the message when it shows an error.
static C64calcStatus conclude(C64calc *self) {
    self->display = calculator_display(&self->calculator);
    self->defined.text[0] = '\0';
    const bool has_error = calculator_has_error(&self->calculator);
    problem_set(&self->message, "%s", has_error ? self->display.text : "");
    return has_error ? C64CALC_ERROR : C64CALC_OK;
}

C64calc *c64calc_create(void) {
    C64calc *self = malloc(sizeof *self);
    if (self == NULL || !calculator_start(&self->calculator, NULL, &self->message)) {
        free(self);
        return NULL;
    }
    conclude(self);
    return self;
}

void c64calc_destroy(C64calc *calculator) {
    free(calculator);
}

static const Key *find_key(const char *name) {
    return key_named(name_of(text_of(name)).text);
}

C64calcStatus c64calc_press(C64calc *calculator, const char *key) {
    const Key *found = find_key(key);
    if (found == NULL) {
        problem_set(&calculator->message, "there is no key '%s'", text_excerpt(text_of(key)).text);
        return C64CALC_REFUSED;
    }
    if (calculator_press(&calculator->calculator, found) != PRESS_ACCEPTED) {
        problem_set(&calculator->message, "the key '%s' is refused here", found->name);
        return C64CALC_REFUSED;
    }
    return conclude(calculator);
}

C64calcStatus c64calc_run(C64calc *calculator, const char *line) {
    calculator->before_line = calculator->calculator;
    Diagnostic diagnostic;
    const ScriptContext context = script_context(&calculator->calculator, SCRIPT_CALCULATION);
    Reading reading;
    script_read(text_of(line), &context, &reading);
    const LineOutcome outcome = script_play(&calculator->calculator, &reading, NULL, &diagnostic);
    reading_free(&reading);
    if (outcome == LINE_BROKE_DOWN) {
        calculator->message = calculator->calculator.failure;
        calculator->calculator = calculator->before_line;
        return C64CALC_REFUSED;
    }
    if (outcome == LINE_MISTAKE) {
        calculator->calculator = calculator->before_line;
    }
    const C64calcStatus status = conclude(calculator);
    if (outcome == LINE_DONE) {
        calculator->defined = reading.defined;
    }
    if (outcome != LINE_MISTAKE && outcome != LINE_CHECK_FAILED) {
        return status;
    }
    problem_set(&calculator->message, "column %zu: %s", diagnostic.column, diagnostic.cause);
    return outcome == LINE_MISTAKE ? C64CALC_REFUSED : C64CALC_CHECK_FAILED;
}

const char *c64calc_message(const C64calc *calculator) {
    return calculator->message.text;
}

const char *c64calc_display(const C64calc *calculator) {
    return calculator->defined.text[0] != '\0' ? calculator->defined.text
                                               : calculator->display.text;
}

const char *c64calc_screen(C64calc *calculator) {
    calculator->screen = screen_text(&calculator->calculator);
    return calculator->screen.text;
}
