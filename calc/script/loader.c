#include "calc/script/loader.h"

#include <assert.h>
#include <stdlib.h>

#include "calc/driver/formulas.h"

static_assert((int)FUNCTION_COUNT <= (int)FUNCTION_PLACES, "the C64 has a place for each function");

PressResult step_type(Calculator *calculator, const Step *step) {
    if (step->kind == STEP_PRESS) {
        return calculator_type_ahead(calculator, step->key);
    }
    const Name name = name_as_written(step->source);
    switch (step->kind) {
    case STEP_LOCAL: return calculator_use_local(calculator, step->variable, &name);
    case STEP_NAME_LOCAL: return calculator_name_local(calculator, &name);
    case STEP_CALL: return calculator_call_function(calculator, step->variable, &name);
    default: return calculator_use_variable(calculator, step->key, step->variable, &name);
    }
}

// A copy records the steps, so that the calculation under way is left alone.
static bool record(Calculator *calculator, int place, const Reading *body, Problem *why) {
    const char *name = calculator->variables.functions[place].name.text;
    Calculator *copy = malloc(sizeof *copy);
    if (copy == NULL) {
        return problem_set(why, "out of memory");
    }
    *copy = *calculator;
    calculator_begin_function(copy);
    size_t done = 0;
    while (done < body->count && step_type(copy, &body->steps[done]) == PRESS_ACCEPTED &&
           !calculator_has_error(copy)) {
        done++;
    }
    const bool is_loaded = done == body->count && calculator_load_function(calculator, place, copy);
    if (!is_loaded && !calculator_has_error(copy) && done < body->count) {
        problem_set(why, "in '%s', the calculator refuses '%s'", name,
                    text_excerpt(body->steps[done].source).text);
    } else if (!is_loaded) {
        calculator_draw(copy);
        problem_set(
            why, "the calculator cannot keep '%s' and the functions that go with it: %s", name,
            calculator_has_error(copy) ? calculator_display(copy).text : "its store is full");
    }
    free(copy);
    return is_loaded;
}

// NOLINTNEXTLINE(misc-no-recursion): each level loads one more function
static const Step *load_called(Calculator *calculator, const Step *steps, size_t count,
                               Problem *why) {
    for (const Step *step = steps; step < steps + count; step++) {
        if ((step->kind != STEP_CALL && step->kind != STEP_DEFINE) ||
            calculator_has_function(calculator, step->variable)) {
            continue;
        }
        Reading body;
        script_read_function(&calculator->variables, step->variable, &body);
        const bool is_loaded =
            body.has_mistake
                ? problem_set(why, "in '%s': %s",
                              calculator->variables.functions[step->variable].name.text,
                              body.remark.cause)
                : record(calculator, step->variable, &body, why) &&
                      load_called(calculator, body.steps, body.count, why) == NULL;
        reading_free(&body);
        if (!is_loaded) {
            calculator_unload_functions(
                calculator); // or one might stay without those that it calls
            return step;
        }
    }
    return NULL;
}

// A failure empties the store, so the second try has all of it.
const Step *load_functions(Calculator *calculator, const Step *steps, size_t count, Problem *why) {
    return load_called(calculator, steps, count, why) == NULL
               ? NULL
               : load_called(calculator, steps, count, why);
}
