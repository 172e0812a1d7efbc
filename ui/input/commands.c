#include "ui/input/commands.h"

#include <ctype.h>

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

static bool makes_a_word(const App *app, Keystroke stroke) {
    const HeldLetter *held = &app->held_letter;
    const bool is_prompt = app_now_ms() < held->until_ms;
    if (stroke == '=') {
        return (is_prompt || held->letter == 'y') &&
               (held->letter == 'q' || is_lone_word(app->session.draft.text));
    }
    if (held->letter == 'q') {
        return stroke != 'q' && unicode_is_printable(stroke);
    }
    return is_prompt && !held->has_blank && stroke != held->letter && is_letter_of_word(stroke);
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
    app->held_letter.letter = 0;
    if (is_word) {
        if (held.has_undone) {
            app_redo(app);
        }
        typing_add(app, held.letter);
    } else if (held.letter == 'q') {
        app->is_finished = stroke != STROKE_ESCAPE && stroke != STROKE_BACKSPACE;
        return true;
    }
    if (held.has_blank) {
        typing_add(app, ' ');
    }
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

bool commands_start(App *app, uint32_t character) {
    if ((character != 'u' && character != 'y' && character != 'q') ||
        is_part_of_name(app, (char)character)) {
        return false;
    }
    app->held_letter = (HeldLetter){character, app_now_ms() + WORD_PATIENCE_MS, false, false};
    switch (character) {
    case 'u': app->held_letter.has_undone = app_undo(app); break;
    case 'y': app_copy(app); break;
    default: app_tell(app, "Quitting, unless a word follows");
    }
    return true;
}
