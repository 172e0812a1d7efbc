#include "calc/script/loader.h"

#include <assert.h>
#include <stdlib.h>

#include "calc/driver/causes.h"
#include "calc/driver/formulas.h"
#include "calc/driver/rpn.h"
#include "calc/script/prelude/prelude.h"

static_assert((int)FUNCTION_COUNT <= (int)FUNCTION_PLACES, "the C64 has a place for each function");

enum { NO_PLACE = -1 };

static const char store_is_full[] = "its store is full";

// The user's functions have their own places in the store, and the prelude's borrow the others.
static int place_of(const Calculator *calculator, int function) {
    if (prelude_row(function) == NULL) {
        return function;
    }
    for (int place = 0; place < FUNCTION_PLACES; place++) {
        if (calculator->borrowers[place] == function) {
            return place;
        }
    }
    return NO_PLACE;
}

static bool find_place(Calculator *calculator, int function) {
    for (int place = FUNCTION_PLACES; place-- > 0 && place_of(calculator, function) == NO_PLACE;) {
        const bool is_users =
            place < FUNCTION_COUNT && calculator->variables.functions[place].name.text[0] != '\0';
        if (!is_users && calculator->borrowers[place] == 0) {
            calculator->borrowers[place] = (uint8_t)function;
        }
    }
    return place_of(calculator, function) != NO_PLACE;
}

static bool calls(const Step *step) {
    return step->kind == STEP_CALL || step->kind == STEP_DEFINE;
}

// Gives each function that the steps call a place in the store. A call step holds that place, so it
// is needed before the function is loaded.
static bool find_places(Calculator *calculator, const Step *steps, size_t count) {
    for (const Step *step = steps; step < steps + count; step++) {
        if (calls(step) && !find_place(calculator, step->variable)) {
            return false;
        }
    }
    return true;
}

PressResult step_type(Calculator *calculator, const Step *step) {
    rpn_set_taking(calculator, step->taking);
    if (step->kind == STEP_PRESS) {
        return calculator_type_ahead(calculator, step->key);
    }
    const Name name = name_as_written(step->source);
    switch (step->kind) {
    case STEP_LOCAL: return calculator_use_local(calculator, step->variable, &name);
    case STEP_NAME_LOCAL: return calculator_name_local(calculator, &name);
    case STEP_CALL:
        return calculator_call_function(calculator, place_of(calculator, step->variable), &name);
    default: return calculator_use_variable(calculator, step->key, step->variable, &name);
    }
}

static bool refuse_to_keep(const char *name, const char *reason, Problem *why) {
    return problem_set(why, "the calculator cannot keep '%s' and the functions that go with it: %s",
                       name, reason);
}

// Records the steps on a copy of the calculator, which leaves the calculation under way alone.
static bool record(Calculator *calculator, int place, const Reading *body, const char *name,
                   Problem *why) {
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
        refuse_to_keep(
            name, calculator_has_error(copy) ? calculator_display(copy).text : store_is_full, why);
    }
    free(copy);
    return is_loaded;
}

static const Step *load_called(Calculator *calculator, const Step *steps, size_t count,
                               const char *caller, Problem *why);

// Loads a function and those that it calls. A message about the prelude's functions names the
// outermost of them.
// NOLINTNEXTLINE(misc-no-recursion): each level loads one more function
static bool load(Calculator *calculator, int function, const char *caller, Problem *why) {
    const Name own = name_as_written(head_of_function(&calculator->variables, function).name);
    const char *name = caller != NULL ? caller : own.text;
    Reading body;
    script_read_function(&calculator->variables, function, &body);
    bool is_loaded = false;
    if (body.has_mistake) {
        problem_set(why, "in '%s': %s", name, body.remark.cause);
    } else if (!find_place(calculator, function) ||
               !find_places(calculator, body.steps, body.count)) {
        refuse_to_keep(name, store_is_full, why);
    } else {
        is_loaded = record(calculator, place_of(calculator, function), &body, name, why) &&
                    load_called(calculator, body.steps, body.count,
                                prelude_row(function) != NULL ? name : NULL, why) == NULL;
    }
    reading_free(&body);
    return is_loaded;
}

// NOLINTNEXTLINE(misc-no-recursion): as above
static const Step *load_called(Calculator *calculator, const Step *steps, size_t count,
                               const char *caller, Problem *why) {
    for (const Step *step = steps; step < steps + count; step++) {
        const int place = calls(step) ? place_of(calculator, step->variable) : NO_PLACE;
        if (calls(step) && (place == NO_PLACE || !calculator_has_function(calculator, place)) &&
            !load(calculator, step->variable, caller, why)) {
            return step;
        }
    }
    return NULL;
}

static const Step *try_loading(Calculator *calculator, const Step *steps, size_t count,
                               Problem *why) {
    for (int place = 0; place < FUNCTION_PLACES; place++) {
        if (!calculator_has_function(calculator, place)) {
            calculator->borrowers[place] = 0;
        }
    }
    const Step *blamed = load_called(calculator, steps, count, NULL, why);
    if (blamed != NULL) {
        // Or one might stay loaded without those that it calls.
        calculator_unload_functions(calculator);
    }
    return blamed;
}

// Functions stay in the store from line to line, until a line needs their room for others, or for
// the keys that it records itself.
const Step *load_functions(Calculator *calculator, const Step *steps, size_t count, Problem *why) {
    enum { MOST_BYTES_A_KEY = 8 };
    size_t wanted = 0;
    for (const Step *step = steps; step < steps + count; step++) {
        wanted += step->is_quoted || calls(step) ? MOST_BYTES_A_KEY : 0;
    }
    if (wanted == 0) {
        return NULL;
    }
    const bool was_empty = calculator_store_room(calculator) == STORE_SIZE;
    const Step *blamed = try_loading(calculator, steps, count, why);
    if (was_empty || (blamed == NULL && calculator_store_room(calculator) >= wanted)) {
        return blamed;
    }
    calculator_unload_functions(calculator);
    return try_loading(calculator, steps, count, why);
}

void explain_refusal(Calculator *calculator) {
    const int place = calculator_refusing_function(calculator);
    const PreludeRow *row = place >= 0 ? prelude_row(calculator->borrowers[place]) : NULL;
    if (row != NULL) {
        calculator_explain_error(calculator, row->cause);
    }
}
