#include "ui/session/trial.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/rpn.h"
#include "calc/driver/work.h"
#include "ui/session/rpn_results.h"

Problem error_in_words(const Calculator *calculator) {
    const char *cause = calculator_cause(calculator);
    Problem error;
    problem_set(&error, "%s%s%s", calculator_display(calculator).text, cause ? ": " : "",
                cause ? cause : "");
    return error;
}

void trial_remember(Trial *trial, const char *text) {
    if (strlen(text) < sizeof trial->remembered.text) {
        stpcpy(trial->remembered.text, text);
    }
}

void trial_remember_calculation(Trial *trial) {
    FormulaText formula;
    if (!calculator_is_waiting(&trial->calculator) &&
        calculator_formula(&trial->calculator, &formula)) {
        char *last_equals = strrchr(formula.text, '=');
        if (last_equals != NULL) {
            *last_equals = '\0';
        }
        trial_remember(trial, formula.text);
    }
}

// The machine is kept, since it lights the refused button.
static StepEffect refuse(const Trial *trial, Problem *why) {
    if (calculator_has_error(&trial->calculator)) {
        problem_set(why, "Esc clears the error");
    } else {
        problem_set(why, "Refused: %s", trial->cause);
    }
    return STEP_MINOR;
}

// A held Enter key must not fill the tape with one line.
static bool only_repeats(const Calculator *before, const Calculator *after) {
    return calculator_last_key(before) == KEY_EQUALS &&
           strcmp(calculator_expression(before).text, calculator_expression(after).text) == 0;
}

static StepEffect note_key(Trial *trial, Calculator *before, const Key *key) {
    if (calculator_is_rpn(before)) {
        rpn_results_add_key(&trial->results, before, &trial->calculator, key);
        return key->kind == KIND_CLEAR || key_only_sets(key) ? STEP_MAJOR : STEP_ENTRY;
    }
    if (key != KEY_EQUALS || !only_repeats(before, &trial->calculator)) {
        results_notice(&trial->results, before, key);
        results_notice(&trial->results, &trial->calculator, NULL);
    }
    if (key == KEY_EQUALS) {
        trial_remember_calculation(trial);
    }
    return key == KEY_EQUALS || key->kind == KIND_CLEAR || key_only_sets(key) ? STEP_MAJOR
                                                                              : STEP_ENTRY;
}

StepEffect trial_press(Trial *trial, const Key *key, Problem *why) {
    Calculator before = trial->calculator;
    trial->cause = key->name;
    if (calculator_press(&trial->calculator, key) != PRESS_ACCEPTED) {
        return refuse(trial, why);
    }
    // Only now is it known which key was meant, after the shifts and the cursor.
    const Key *meant = calculator_last_key(&trial->calculator);
    key = meant != NULL ? meant : key;
    trial->cause = key->name;
    return key->kind == KIND_KEYPAD ? STEP_MINOR : note_key(trial, &before, key);
}

StepEffect trial_recall(Trial *trial, Complex value, Problem *why) {
    Calculator before = trial->calculator;
    trial->cause = "recall";
    return calculator_enter(&trial->calculator, value) == PRESS_ACCEPTED
               ? note_key(trial, &before, KEY_ANS)
               : refuse(trial, why);
}

static bool keeps_going(Trial *trial, const char *progress) {
    trial->is_stopped |= !trial->attendant.keeps_going(trial->attendant.context, progress);
    return !trial->is_stopped;
}

static bool notice_work(void *trial, const Calculator *calculator) {
    return keeps_going(trial, calculator_progress(calculator).text);
}

void trial_watch_work(Trial *trial) {
    calculator_watch_work(&trial->calculator, notice_work, trial);
}

typedef struct {
    Trial *trial;
    Reading reading;
    size_t begun;
    const char *calculation; // where the one under way starts in the line, or NULL
    bool keeps_wording;
    const Step *last_item; // its first step, in RPN
} Playing;

// A conversion goes on the tape as it was typed, since its keys hold no units.
static void follow_wording(Playing *playing, const Step *step) {
    if (step->is_quoted || (step->key != KEY_EQUALS && step->key != KEY_AC)) {
        if (playing->calculation == NULL || step->source.start < playing->calculation) {
            playing->calculation = step->source.start;
        }
        playing->keeps_wording |= step->keeps_wording;
        return;
    }
    if (playing->keeps_wording && step->key == KEY_EQUALS) {
        Text wording = {playing->calculation, step->source.start};
        while (wording.end[-1] == ' ') {
            wording.end--;
        }
        playing->trial->results.wording = wording;
    }
    playing->calculation = NULL;
    playing->keeps_wording = false;
}

static void notice_step(void *context, const Step *step) {
    Playing *playing = context;
    Trial *trial = playing->trial;
    if (calculator_is_rpn(&trial->calculator)) {
        if (playing->last_item == NULL || playing->last_item->item != step->item) {
            playing->last_item = step;
        }
    } else if (step->key != NULL) {
        results_notice(&trial->results, &trial->calculator, step->key);
        follow_wording(playing, step);
    }
    if (step->kind == STEP_ASSIGN) {
        const Name name = name_as_written(step->source);
        results_name(&trial->results, &name);
    }
    if (step->kind == STEP_DEFINE) {
        results_add_definition(&trial->results, step->source, playing->reading.defined.text);
    }
    char progress[sizeof "working 18446744073709551615%"];
    snprintf(progress, sizeof progress, "working %zu%%",
             100 * playing->begun++ / playing->reading.count);
    if (!keeps_going(trial, progress)) {
        playing->reading.count = playing->begun;
    }
}

LineOutcome trial_play(Trial *trial, const Reading *reading, Diagnostic *remark, size_t *begun) {
    Playing playing = {.trial = trial, .reading = *reading};
    const LineOutcome outcome = script_play(&trial->calculator, &playing.reading,
                                            &(StepObserver){notice_step, &playing}, remark);
    results_notice(&trial->results, &trial->calculator, NULL);
    if (reading->works_on_stack && playing.last_item != NULL) {
        rpn_results_add_line(&trial->results, &trial->calculator, reading->line,
                             playing.last_item->key);
    }
    *begun = playing.begun;
    return outcome;
}
