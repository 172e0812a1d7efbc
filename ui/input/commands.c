#include "ui/input/commands.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/scan.h"
#include "ui/input/typing.h"
#include "ui/session/completion.h"
#include "ui/session/unicode.h"

static bool is_letter_of_word(Keystroke stroke) {
    return stroke <= '~' && (isalpha((int)stroke) || stroke == '_');
}

static bool is_lone_word(const char *text) {
    Text rest = text_of(text);
    scan_word(&rest);
    return rest.start == rest.end && !is_digit(text[0]);
}

// An operator, a suffix or a parenthesis.
static bool is_symbol(Keystroke stroke) {
    return unicode_is_printable(stroke) &&
           (stroke > '~' || strchr("+-*/^()%!&|<>;", (int)stroke) != NULL);
}

static bool names_variable(const App *app, Keystroke digit) {
    const HeldLetter *held = &app->held_letter;
    Name name;
    snprintf(name.text, sizeof name.text, "%c%s%c", (char)held->letter, held->digits, (char)digit);
    return variable_lookup(&app->session.calculator.variables, name.text) != NO_VARIABLE;
}

static bool makes_a_word(const App *app, Keystroke stroke) {
    const HeldLetter *held = &app->held_letter;
    const bool is_prompt = app_now_ms() < held->until_ms;
    if (held->letter == 'q') {
        return stroke != 'q' && unicode_is_printable(stroke);
    }
    if (is_digit((int32_t)stroke)) {
        return !held->has_blank && names_variable(app, stroke);
    }
    if (stroke == '=' && held->starts_calculation) {
        return true;
    }
    if (!is_prompt || held->digits[0] != '\0') {
        return false;
    }
    if (stroke == '=' || stroke == STROKE_ENTER) {
        return held->may_be_operand && !held->starts_calculation;
    }
    return is_symbol(stroke)
               ? held->may_be_operand
               : !held->has_blank && stroke != held->letter && is_letter_of_word(stroke);
}

// The digit of u2 is typed at once, but an = may still make a name of both.
static bool hold_digit(App *app, Keystroke stroke) {
    HeldLetter *held = &app->held_letter;
    const size_t count = strlen(held->digits);
    if (!is_digit((int32_t)stroke) || held->letter == 'q' || held->has_blank ||
        app_now_ms() >= held->until_ms || count + 1 == sizeof held->digits) {
        return false;
    }
    app->session.keeps_redo = true;
    typing_add(app, stroke);
    app->session.keeps_redo = false;
    held->digits[count] = (char)stroke;
    return true;
}

// Takes back what the letter and its digits have done, and types them as text.
static void type_as_word(App *app, const HeldLetter *held) {
    for (const char *digit = held->digits; *digit != '\0'; digit++) {
        app_undo(app);
        free(undo_pop(&app->session.redo));
    }
    if (held->has_undone) {
        app_redo(app);
    }
    typing_add(app, held->letter);
    for (const char *digit = held->digits; *digit != '\0'; digit++) {
        typing_add(app, (uint32_t)*digit);
    }
}

bool commands_resolve(App *app, Keystroke stroke) {
    const HeldLetter held = app->held_letter;
    if (held.letter == 0) {
        return false;
    }
    if (stroke == ' ' && calculator_cursor(&app->session.calculator) < 0) {
        app->held_letter.has_blank = true;
        return true;
    }
    const bool is_word = makes_a_word(app, stroke);
    if (!is_word && !calculator_has_error(&app->session.calculator) && hold_digit(app, stroke)) {
        return true;
    }
    app->held_letter.letter = 0;
    if (is_word) {
        type_as_word(app, &held);
    } else if (held.letter == 'q') {
        app->is_finished = stroke != STROKE_ESCAPE && stroke != STROKE_BACKSPACE;
        return true;
    } else if (held.digits[0] != '\0') {
        undo_clear(&app->session.redo);
    }
    if (held.has_blank) {
        typing_add(app, ' ');
    }
    app->repeats_undo = !is_word && held.letter == 'u' && stroke == 'u';
    return false;
}

static bool is_part_of_name(const App *app, char letter) {
    const Session *session = &app->session;
    const Text word = completion_word(session->draft.text);
    const VariableNames *variables = &session->calculator.variables;
    const bool may_be_name = completion_after(variables, session->draft.text, letter).count > 0;
    if (text_length(word) > 0) {
        return may_be_name || session->report.outcome == LINE_MISTAKE ||
               (letter == 'q' && islower(word.end[-1]));
    }
    const bool is_due = calculator_stage(&session->calculator) == STAGE_OPERAND_DUE;
    return variable_lookup(variables, (const char[]){letter, '\0'}) != NO_VARIABLE ||
           (is_due && (letter == 'y' || (letter == 'q' && may_be_name)));
}

// A u after an operand takes back a slip, and so does the second of two. Nobody copies half a
// formula.
static HeldLetter hold(App *app, uint32_t letter) {
    const Session *session = &app->session;
    const bool is_free = !app->repeats_undo && !calculator_has_error(&session->calculator);
    const bool starts =
        is_lone_word(session->draft.text) &&
        calculator_stage(session->draft.text[0] != '\0' ? &session->draft.base
                                                        : &session->calculator) >= STAGE_CLEAR;
    const bool is_due = calculator_stage(&session->calculator) == STAGE_OPERAND_DUE;
    const bool is_in_text = session->draft.text[0] != '\0' && (is_due || letter == 'y');
    app->repeats_undo = false;
    return (HeldLetter){letter, app_now_ms() + WORD_PATIENCE_MS,
                        .starts_calculation = is_free && starts,
                        .may_be_operand = is_free && (starts || is_in_text)};
}

bool commands_start(App *app, uint32_t character) {
    if ((character != 'u' && character != 'y' && character != 'q') ||
        is_part_of_name(app, (char)character)) {
        return false;
    }
    app->held_letter = hold(app, character);
    switch (character) {
    case 'u': app->held_letter.has_undone = app_undo(app); break;
    case 'y': app_copy(app); break;
    default: app_tell(app, "Quitting, unless a word follows");
    }
    return true;
}
