#include "ui/input/paste.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/scan.h"
#include "ui/input/column.h"
#include "ui/input/editor.h"
#include "ui/input/typing.h"

static bool is_among(char byte, const char *bytes) {
    return byte && strchr(bytes, byte);
}

static Text trimmed(Text text, const char *bytes) {
    while (text.start < text.end && is_among(text.start[0], bytes)) {
        text.start++;
    }
    while (text.start < text.end && is_among(text.end[-1], bytes)) {
        text.end--;
    }
    return text;
}

static const char *objection_to(Text text) {
    if (text_length(text) > LONGEST_PASTE) {
        return "it is too long; the limit is 1 MiB";
    }
    if (text_length(trimmed(text, " \t\r\n")) == 0) {
        return "there is no text";
    }
    for (int32_t character = 0; (character = text_take(&text)) != NO_CHARACTER;) {
        if (character == BROKEN_CHARACTER) {
            return "it is not UTF-8 text";
        }
        if ((character < ' ' && !is_among((char)character, "\t\r\n")) ||
            (character >= 0x7F && character < 0xA0)) {
            return "it holds a control code";
        }
    }
    return NULL;
}

static void refuse(App *app, const char *objection) {
    app_complain(app, "Not pasted: %s", objection);
}

// The three parts in one string, which the caller frees. NULL if there is no memory.
static char *joined(const char *before, Text text, const char *after) {
    const size_t size = strlen(before) + text_length(text) + strlen(after) + 1;
    char *whole = malloc(size);
    if (whole != NULL) {
        snprintf(whole, size, "%s%.*s%s", before, (int)text_length(text), text.start, after);
    }
    return whole;
}

static bool is_balanced(Text text) {
    int depth = 0;
    for (; text.start < text.end && depth >= 0; text.start++) {
        depth += (*text.start == '(') - (*text.start == ')');
    }
    return depth == 0;
}

// Whether it is a formula and no more, so that parentheses round it keep its meaning.
static bool is_operand(const Calculator *calculator, Text text) {
    char *enclosed = is_balanced(text) ? joined("(", text, ")") : NULL;
    if (enclosed == NULL) {
        return false;
    }
    const ScriptContext context = script_context(calculator, SCRIPT_CALCULATION);
    Reading reading;
    script_read(text_of(enclosed), &context, &reading);
    bool is_plain = !reading.has_mistake;
    for (size_t i = 1; i + 1 < reading.count; i++) {
        const Key *key = reading.steps[i].key;
        is_plain &=
            key != NULL && key != KEY_EQUALS && key->kind != KIND_CLEAR && !key_only_sets(key);
    }
    reading_free(&reading);
    free(enclosed);
    return is_plain;
}

static void paste_formula(App *app, Text line) {
    const char *comment = memchr(line.start, '#', text_length(line));
    const Text formula = trimmed((Text){line.start, comment != NULL ? comment : line.end}, "= \t");
    const bool encloses = is_operand(&app->session.calculator, formula);
    if (text_length(line) > LINE_CAPACITY) {
        refuse(app, "it is too long for a formula");
    } else {
        typing_insert(app, encloses ? formula : line, encloses);
    }
}

typedef struct {
    const Column *column;
    const char *script;
} Summing;

// Names the cell that caused an error. That is possible only for data, which are entered one a
// call.
static void blame(const Summing *summing, const Reading *reading, size_t begun, const char *fault,
                  Problem *why) {
    size_t data = 0;
    for (size_t i = 0; i < begun; i++) {
        data += reading->steps[i].key == KEY_DATA_CALL;
    }
    Problem placed;
    if (data > 0) {
        column_blame(&summing->column->cells[(data - 1) * summing->column->width], fault, &placed);
    }
    problem_set(why, "Not pasted: %s", data > 0 ? placed.text : fault);
}

static StepEffect sum_up(Trial *trial, void *context, Problem *why) {
    const Summing *summing = context;
    const ScriptContext script = script_context(&trial->calculator, SCRIPT_CALCULATION);
    Reading reading;
    script_read(text_of(summing->script), &script, &reading);
    Diagnostic remark;
    size_t begun = 0;
    const LineOutcome outcome = trial_play(trial, &reading, &remark, &begun);
    if (outcome != LINE_DONE) {
        blame(summing, &reading, begun,
              outcome == LINE_ERROR ? calculator_display(&trial->calculator).text : remark.cause,
              why);
    } else if (trial->results.added.count > 0) {
        ExpressionText *calculation = &trial->results.added.lines[0].calculation;
        snprintf(calculation->text, sizeof calculation->text,
                 "sum of %zu pasted=", summing->column->cell_count / summing->column->width);
    }
    reading_free(&reading);
    trial->cause = "paste";
    trial_remember(trial, trial->line.text);
    trial->line = (InputLine){0};
    return outcome == LINE_DONE ? STEP_MAJOR : STEP_DROPPED;
}

// Whether the innermost open parenthesis is that of a call, such as max(.
static bool is_in_call(Text text) {
    int depth = 1;
    while (text.end > text.start && depth > 0) {
        text.end--;
        depth += (*text.end == ')') - (*text.end == '(');
    }
    Text name = {text.end, text.end};
    while (name.start > text.start &&
           (is_letter(name.start[-1] | ' ') || is_digit(name.start[-1]))) {
        name.start--;
    }
    scan_digits(&name);
    return depth == 0 && name_lookup(name_of(name).text).call != NULL;
}

// Returns the message to show, or NULL after reporting an error.
static const char *paste_list(App *app, const Column *column, const char *operands,
                              const char *sum) {
    if (!typing_open(app)) {
        return NULL;
    }
    const Text before = trimmed(editor_before_cursor(&app->session.line), " ");
    const bool is_due = text_length(before) > 0 && is_among(before.end[-1], "+-*/^(;,=");
    const bool are_data =
        !is_due && settings_read(&app->session.calculator).page == KEYPAD_STATISTICS;
    if (are_data) {
        const char *news = column->width == 2 ? "pairs are the data; this is the sum of x"
                                              : "numbers are the data; this is their sum";
        return app_take(app, sum_up, &(Summing){column, column->script}) ? news : NULL;
    }
    if (column->width == 2) {
        refuse(app, "two columns are pairs of data, for an empty line on the Statistics page (F7)");
        return NULL;
    }
    if (is_due) {
        const bool are_operands = is_among(before.end[-1], "(;,") && is_in_call(before);
        return typing_insert(app, text_of(are_operands ? operands : sum), false) ? "numbers pasted"
                                                                                 : NULL;
    }
    return app_take(app, sum_up, &(Summing){column, sum}) ? "numbers pasted; this is their sum"
                                                          : NULL;
}

static void paste_column(App *app, const Column *column) {
    char *operands = column_as_operands(column);
    char *sum = operands != NULL ? joined("sum(", text_of(operands), ")") : NULL;
    const char *note = column->note.text;
    const char *news = NULL;
    if (sum == NULL) {
        refuse(app, "out of memory");
    } else if (column->cell_count == 1) {
        const Text number = {operands + 1, operands + strlen(operands) - 1};
        if (typing_insert(app, number, true) && note[0] != '\0') {
            app_tell(app, "%s", note);
        }
    } else if ((news = paste_list(app, column, operands, sum)) != NULL) {
        app_tell(app, "%zu %s%s%s", column->cell_count / column->width, news, note[0] ? ". " : "",
                 note);
    }
    free(sum);
    free(operands);
}

// One line is a formula, unless it is an amount or a row of them.
void paste_handle(App *app, Text text) {
    app_clear_message(app);
    const char *objection = objection_to(text);
    if (objection != NULL) {
        refuse(app, objection);
        return;
    }
    const Text line = trimmed(text, " \t\r\n");
    Column column;
    Problem why;
    const bool is_column = column_read(text, &column, &why);
    if (is_column && !column.is_formula) {
        paste_column(app, &column);
    } else if (text_holds(line, '\n') || text_holds(line, '\r') ||
               (text_holds(line, '\t') && !is_operand(&app->session.calculator, line))) {
        refuse(app, why.text);
    } else {
        paste_formula(app, line);
    }
    column_free(&column);
}
