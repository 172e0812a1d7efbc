#include "ui/input/typing.h"

#include <stdio.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/script/scan.h"
#include "ui/input/completion.h"
#include "ui/input/editor.h"
#include "ui/input/enter.h"
#include "ui/input/layouts.h"
#include "ui/input/meaning.h"

static const char line_is_full[] = "The line is full";

// Writes the keypad's calculation into the line, with `ans` in place of the last result's digits.
static void insert_formula(InputLine *line, const Calculator *calculator, const char *formula) {
    enum { SHORT_NUMBER = 12 };
    const ComplexText answer = complex_as_operand(calculator, settings_read(calculator).answer);
    const size_t length = strlen(answer.text);
    const bool starts_with_answer = length > SHORT_NUMBER && answer.text[0] != '-' &&
                                    strncmp(formula, answer.text, length) == 0 &&
                                    strchr("0123456789E", formula[length]) == NULL;
    editor_insert(line, text_of(starts_with_answer ? "ans" : ""));
    editor_insert(line, text_of(formula + (starts_with_answer ? length : 0)));
}

static StepEffect take_over_from_keypad(Trial *trial, void *context, Problem *why) {
    (void)context;
    const Calculator *calculator = &trial->calculator;
    const Stage stage = calculator_stage(calculator);
    FormulaText formula;
    if (!calculator_formula(calculator, &formula)) {
        problem_set(why, "This calculation is too long to edit: finish it by keys, or press Esc");
        return STEP_DROPPED;
    }
    insert_formula(&trial->line, calculator, formula.text);
    if (stage == STAGE_TYPING) {
        editor_insert(&trial->line, text_of(calculator_display(calculator).text));
    } else if (stage == STAGE_COMPUTED || stage == STAGE_SETTLED) {
        editor_insert(&trial->line, text_of(" ")); // so that no digit joins the last number
    }
    trial->line.starts_with_sign = true;
    calculator_press(&trial->calculator, calculator_is_at_stack(calculator) ? KEY_CE : KEY_AC);
    return STEP_MAJOR;
}

bool typing_open(App *app) {
    const Calculator *calculator = &app->session.calculator;
    if (!line_is_empty(&app->session.line)) {
        return true;
    }
    if (calculator_stage(calculator) < STAGE_CLEAR && !calculator_has_error(calculator)) {
        return app_take(app, take_over_from_keypad, NULL);
    }
    app_refresh(app); // the preview needs other calculators' variables
    return true;
}

static void insert(App *app, const char *text) {
    if (!editor_insert(&app->session.line, text_of(text))) {
        app_complain(app, line_is_full);
    }
    app_note_edit(app);
}

// Whether a typed = runs the line. It does only at the line's end, not in a comment, and not where
// the grammar continues after it, as in `a=`.
static bool equals_finishes(const App *app) {
    const InputLine *line = &app->session.line;
    const ScriptContext context = script_context(&app->session.calculator, SCRIPT_CALCULATION);
    return line->text[line->cursor] == '\0' && strchr(line->text, '#') == NULL &&
           !script_takes_equals(text_of(line->text), &context);
}

// After a syntax error it is not known whether the = is inside solve(, so the error waits for
// Enter.
static bool may_be_in_equation(const App *app) {
    int depth = 0;
    for (const char *byte = app->session.line.text; *byte != '\0'; byte++) {
        depth += (*byte == '(') - (*byte == ')' && depth > 0);
    }
    Meant meant;
    meaning_read(&app->session.line, &app->session.calculator, &meant);
    reading_free(&meant.reading);
    return depth > 0 && meant.reading.has_mistake;
}

void typing_add(App *app, uint32_t character) {
    InputLine *line = &app->session.line;
    if (!typing_open(app)) {
        return;
    }
    const bool finishes = character == '=' && equals_finishes(app);
    insert(app, layout_text_for(line, character).text);
    if (finishes && !may_be_in_equation(app)) {
        enter_line(app);
    }
}

bool typing_edit(App *app, Keystroke stroke) {
    InputLine *line = &app->session.line;
    const size_t length = strlen(line->text);
    const bool was_selected = line->is_selected;
    if (!editor_key(line, stroke)) {
        return false;
    }
    const Fault fault = app->fault;
    if (was_selected || strlen(line->text) != length) {
        app_note_edit(app);
    }
    if (strlen(line->text) == length) {
        app->fault = fault; // it guides the cursor to the place
    }
    return true;
}

// Whether text put at the cursor stays apart from what stands before it.
static bool starts_apart(const InputLine *line) {
    const Text before = editor_before_cursor(line);
    return text_length(before) == 0 || strchr(" (+-*/^;=", before.end[-1]) != NULL;
}

void typing_add_name(App *app, const Key *key) {
    const bool is_hex_digit = key >= KEY_HEX_A && key < KEY_HEX_A + 6;
    const char *name = is_hex_digit ? key->label : key->name;
    const bool is_word = !is_hex_digit && is_letter(name[0]);
    const bool is_apart = starts_apart(&app->session.line);
    char text[sizeof(Name) + 2];
    snprintf(text, sizeof text, "%s%s%s", is_word && !is_apart ? " " : "", name,
             is_word && key->kind != KIND_CALL ? " " : "");
    insert(app, text);
}

typedef struct {
    Text text;
    bool is_operand;
} Insertion;

// Whether an inserted operand needs parentheses. A plain number does not, unless it would join its
// neighbours.
static bool needs_parentheses(const InputLine *line, Text operand) {
    const int next = line->is_selected ? '\0' : *editor_before_cursor(line).end;
    const bool is_apart = starts_apart(line) && strchr(" )+-*/^;", next) != NULL;
    while (scan_digits(&operand) > 0 || scan_accept(&operand, '.')) {
    }
    return text_length(operand) > 0 || !is_apart;
}

static StepEffect insert_text(Trial *trial, void *context, Problem *why) {
    const Insertion *insertion = context;
    InputLine *line = &trial->line;
    const bool is_enclosed = insertion->is_operand && needs_parentheses(line, insertion->text);
    const bool is_first = text_length(editor_before_cursor(line)) == 0;
    if (!editor_insert(line, text_of(is_enclosed ? "(" : "")) ||
        !editor_insert(line, insertion->text) ||
        !editor_insert(line, text_of(is_enclosed ? ")" : ""))) {
        problem_set(why, line_is_full);
        return STEP_DROPPED;
    }
    line->starts_with_sign |= is_first;
    return STEP_MAJOR;
}

bool typing_insert(App *app, Text text, bool is_operand) {
    return typing_open(app) && app_take(app, insert_text, &(Insertion){text, is_operand});
}

bool typing_complete(App *app) {
    const Session *session = &app->session;
    const Completions completions =
        completions_of(editor_before_cursor(&session->line), &session->calculator.variables);
    if (completions.count > 0) {
        insert(app, completions.choice.text + text_length(completions.word));
    }
    return completions.count > 0;
}

void typing_browse(App *app, int step) {
    InputLine *line = &app->session.line;
    const History *history = &app->session.sync.history;
    if (line_is_empty(line) && step > 0 && (!typing_open(app) || !line_is_empty(line))) {
        return; // the keypad's calculation is the newest
    }
    int age = app->history_age + step;
    if (age == 1 && history->count > 0 && app->history_age == 0 &&
        strcmp(history->lines[history->count - 1].text, line->text) == 0) {
        age++; // a refused line is there already
    }
    if (age < 0 || age > history->count) {
        return;
    }
    if (app->history_age == 0) {
        app->newest_line = *line;
    }
    app->history_age = age;
    *line = app->newest_line;
    if (age > 0) {
        line->is_selected = true;
        editor_insert(line, text_of(history->lines[history->count - age].text));
        line->starts_with_sign = true;
    }
    app_note_edit(app);
}
