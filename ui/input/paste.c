#include "ui/input/paste.h"

#include <stdlib.h>
#include <string.h>

#include "calc/script/scan.h"
#include "ui/input/amount.h"
#include "ui/input/column.h"
#include "ui/input/prompt.h"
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
    Problem why;
    problem_set(&why, "Not pasted: %s", objection);
    app_complain(app, why.text);
}

typedef struct {
    App *app;
    size_t total, done; // data
    int64_t due_ms;     // for the next word of progress
} Progress;

static void notice_datum(void *context, const Step *step) {
    enum { INTERVAL_MS = 200 };
    Progress *progress = context;
    App *app = progress->app;
    if (step->key != KEY_DATA_CALL) {
        return;
    }
    if (progress->due_ms > 0 && app_now_ms() >= progress->due_ms && app->show != NULL) {
        problem_set(&app->message, "Adding the data: %zu of %zu", progress->done, progress->total);
        app->is_complaint = false;
        app->show(app, app->front_end);
    }
    if (app_now_ms() >= progress->due_ms) {
        progress->due_ms = app_now_ms() + INTERVAL_MS;
    }
    progress->done++;
}

static void tell_of_data(App *app, const Column *column) {
    const size_t count = column->cell_count / column->width;
    Problem news;
    problem_set(&news, "%zu %s%s pasted as the data; this is %s", count,
                column->width == 2 ? "pair" : "number", count == 1 ? "" : "s",
                column->width == 2 ? "the sum of x" : "their sum");
    if (text_length(column->heading) > 0) {
        const Problem start = news;
        problem_set(&news, "%s. '%s' is taken for a heading", start.text,
                    text_excerpt(column->heading).text);
    }
    app_tell(app, news.text);
}

static void paste_data(App *app, const Column *column) {
    Progress progress = {app, column->cell_count / column->width, 0, 0};
    Problem fault;
    const bool has_worked = session_paste_data(&app->session, text_of(column->script),
                                               &(StepObserver){notice_datum, &progress}, &fault);
    if (has_worked) {
        tell_of_data(app, column);
    }
    Problem why = fault;
    if (!has_worked && progress.done > 0) {
        column_blame(&column->cells[(progress.done - 1) * column->width], fault.text, &why);
    }
    if (!app_report(app, has_worked, &why)) {
        refuse(app, why.text);
    }
}

// The formula must be sound on its own, so that it cannot reach out of its parentheses.
static bool insert_formula(App *app, Text line) {
    const ScriptContext context = script_context(&app->session.calculator, SCRIPT_OPERAND);
    Reading reading;
    script_read(line, &context, &reading);
    reading_free(&reading);
    if (reading.has_mistake || reading.count == 0) {
        refuse(app, reading.has_mistake ? reading.remark.cause : "it holds no number");
        return false;
    }
    const char *comment = memchr(line.start, '#', text_length(line));
    line = trimmed((Text){line.start, comment != NULL ? comment : line.end}, "= \t");
    char closers[DRAFT_CAPACITY] = ")";
    size_t open = 1;
    for (const char *byte = line.start; byte < line.end; byte++) {
        open = open + (*byte == '(') - (*byte == ')');
    }
    memset(closers, ')', open < sizeof closers ? open : sizeof closers - 1);
    return typing_insert(app, "(", line, closers);
}

static bool paste_formula(App *app, Text line) {
    Problem why;
    if (text_length(line) > LONGEST_PASTED_FORMULA) {
        refuse(app, "it is too long for a formula");
    } else if (typing_needs_text(app)) {
        return insert_formula(app, line);
    } else if (typing_can_pause(app) &&
               app_report(app, session_paste(&app->session, line, &why), &why)) {
        app_tell_warning(app);
        return true;
    }
    return false;
}

// Whether the innermost open parenthesis is that of a call, such as max(.
static bool is_in_call(const Calculator *calculator) {
    const ExpressionText expression = calculator_expression(calculator);
    const char *end = expression.text + strcspn(expression.text, "=");
    for (int depth = 1; end > expression.text && depth > 0; end--) {
        depth += (end[-1] == ')') - (end[-1] == '(');
    }
    const char *start = end;
    while (start > expression.text && (is_letter(start[-1]) || is_digit(start[-1]))) {
        start--;
    }
    return calculator_stage(calculator) < STAGE_CLEAR && *end == '(' &&
           name_lookup(name_of((Text){start, end}).text).call != NULL;
}

// An accountant's ($25.00) is negative. Where $25 is hex, it is a formula.
static bool is_debit(const Column *column) {
    Amount amount;
    Diagnostic unheeded;
    return amount_read(column->cells[0].text, column->habits.marks, &amount, &unheeded) &&
           amount.is_debit && (!column->habits.has_hex || amount.numeral.point != 0);
}

static void paste_operands(App *app, const Column *column) {
    char *operands = column_as_operands(column);
    if (operands == NULL) {
        refuse(app, "out of memory");
    } else if (column->cell_count == 1) {
        paste_formula(app, text_of(operands));
    } else if (column->width == 2) {
        refuse(app, "pairs are no operands of a call");
    } else if (calculator_stage(&app->session.calculator) != STAGE_OPERAND_DUE) {
        refuse(app, "a ; must come before more operands");
    } else {
        typing_insert(app, "", text_of(operands), "");
    }
    free(operands);
}

// One line is a formula, unless it is a row of numbers. Those are the data, unless a call waits.
static void paste_into_calculator(App *app, Text text, Text line, bool is_one_line) {
    const Calculator *calculator = &app->session.calculator;
    Column column;
    Problem why;
    const bool is_column =
        column_read(text, calculator_shows_whole_numbers(calculator), &column, &why);
    const bool is_list = is_column && (column.cell_count > 1 || !is_one_line);
    const bool is_amount = is_column && !is_list && text_length(column.heading) == 0;
    if ((is_list && is_in_call(calculator)) || (is_amount && is_debit(&column))) {
        paste_operands(app, &column);
    } else if (is_list && typing_needs_text(app)) {
        refuse(app, "it is several numbers, and one is due");
    } else if (is_list) {
        paste_data(app, &column);
    } else if (!is_one_line ||
               (!paste_formula(app, line) && !is_column && text_holds(line, '\t'))) {
        refuse(app, why.text);
    }
    column_free(&column);
}

void paste_handle(App *app, Text text) {
    app_clear_message(app);
    app->held_letter.letter = 0;
    const char *objection = objection_to(text);
    const Text line = trimmed(text, " \t\r\n");
    const bool is_one_line = !text_holds(line, '\n') && !text_holds(line, '\r');
    if (objection != NULL) {
        refuse(app, objection);
    } else if (!app->is_prompting) {
        paste_into_calculator(app, text, line, is_one_line);
    } else if (is_one_line) {
        prompt_insert(app, trimmed(text, "\r\n"));
    } else {
        refuse(app, "it has more than one line; close the prompt to paste data");
    }
}
