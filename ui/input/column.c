#include "ui/input/column.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "ui/input/amount.h"
#include "ui/input/labels.h"

bool column_blame(const SheetCell *cell, const char *fault, Problem *why) {
    char column[32] = "";
    if (cell->column > 1) {
        snprintf(column, sizeof column, ", column %d", cell->column);
    }
    return problem_set(why, "row %d%s, '%s': %s", cell->row, column, text_excerpt(cell->text).text,
                       fault);
}

static bool collect_cells(Text text, Column *column, Problem *why) {
    column->cells = calloc(MOST_CELLS, sizeof *column->cells);
    if (column->cells == NULL) {
        return problem_set(why, "out of memory");
    }
    CellReader reader = cells_start(text);
    for (SheetCell cell; cells_next(&reader, &cell);) {
        if (column->cell_count == MOST_CELLS) {
            return problem_set(why, "it has more than %d cells", MOST_CELLS);
        }
        if (cell_is_error(cell.text)) {
            return column_blame(&cell, "the spreadsheet shows no value here", why);
        }
        column->cells[column->cell_count++] = cell;
    }
    return true;
}

__attribute__((format(printf, 2, 3))) static void note(Column *column, const char *format, ...) {
    char *text = column->note.text;
    size_t length = strlen(text);
    if (length > 0 && length + 2 < sizeof column->note.text) {
        length = (size_t)(stpcpy(text + length, ". ") - text);
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + length, sizeof column->note.text - length, format, arguments);
    va_end(arguments);
}

static size_t cells_in_first_row(const SheetCell *cells, size_t count) {
    size_t length = 0;
    while (length < count && cells[length].row == cells[0].row) {
        length++;
    }
    return length;
}

static size_t leading_headings(const SheetCell *cells, size_t count) {
    size_t length = 0;
    while (length < count && cell_is_heading(cells[length].text)) {
        length++;
    }
    return length;
}

// How many cells stand before the numbers: a row of headings, perhaps under a title.
static size_t length_of_head(const SheetCell *cells, size_t count) {
    const size_t words = leading_headings(cells, count);
    const size_t first = cells_in_first_row(cells, count);
    const size_t second = cells_in_first_row(cells + first, count - first);
    if (first == 1 && second > 1 && first + second <= words && first + second < count) {
        return first + second;
    }
    return first <= words && first < count ? first : 0;
}

// The cells before the numbers, and those beside them.
typedef struct {
    SheetCell *cells;
    size_t count;
    size_t head; // how many of them come before the numbers' first row
} Labels;

// A column without any number holds labels. In a single row, the words before the numbers do.
static bool *find_label_columns(const SheetCell *cells, size_t count) {
    int columns = 0;
    for (size_t i = 0; i < count; i++) {
        columns = cells[i].column > columns ? cells[i].column : columns;
    }
    bool *holds_labels = malloc((size_t)columns + 1);
    if (holds_labels == NULL) {
        return NULL;
    }
    memset(holds_labels, true, (size_t)columns + 1);
    const bool is_one_row = cells_in_first_row(cells, count) == count;
    const size_t words = leading_headings(cells, count);
    bool has_numbers = false;
    for (size_t i = 0; i < count; i++) {
        if (holds_labels[cells[i].column] &&
            (is_one_row ? i >= words : cell_is_number(cells[i].text))) {
            holds_labels[cells[i].column] = false;
            has_numbers = true;
        }
    }
    holds_labels[cells[count - 1].column] &= has_numbers; // so that the error names a cell
    return holds_labels;
}

static bool part_labels(Column *column, Labels *labels, Problem *why) {
    const size_t count = column->cell_count;
    labels->head = length_of_head(column->cells, count);
    labels->cells = calloc(count, sizeof *labels->cells);
    bool *holds_labels = find_label_columns(column->cells + labels->head, count - labels->head);
    const bool has_room = labels->cells != NULL && holds_labels != NULL;
    column->cell_count = 0;
    for (size_t i = 0; has_room && i < count; i++) {
        const SheetCell cell = column->cells[i];
        if (i < labels->head || holds_labels[cell.column]) {
            labels->cells[labels->count++] = cell;
        } else {
            column->cells[column->cell_count++] = cell;
        }
    }
    free(holds_labels);
    return has_room || problem_set(why, "out of memory");
}

static void note_labels(Column *column, const Labels *labels) {
    const SheetCell *first = &column->cells[0];
    const SheetCell *last = &column->cells[column->cell_count - 1];
    const SheetCell *heading = NULL;
    for (size_t i = 0; i < labels->head; i++) {
        heading = labels->cells[i].column == first->column ? &labels->cells[i] : heading;
    }
    if (labels->count == labels->head || (first->row == last->row && first != last)) {
        if (labels->count > 0) {
            note(column, "'%s' is taken for a heading", text_excerpt(labels->cells[0].text).text);
        }
    } else if (column->width == 2) {
        note(column, "The numbers are columns %d and %d", first->column, last->column);
    } else if (heading != NULL) {
        note(column, "The numbers are column %d, '%s'", first->column,
             text_excerpt(heading->text).text);
    } else {
        note(column, "The numbers are column %d", first->column);
    }
}

static bool agrees(const SheetCell *cell, Currency its, Currency *common, Problem *why) {
    if (its.name[0] != '\0' && common->name[0] != '\0' && strcmp(its.name, common->name) != 0) {
        Problem fault;
        problem_set(&fault, "this is in %s, and an earlier cell in %s", its.name, common->name);
        return column_blame(cell, fault.text, why);
    }
    *common = its.name[0] != '\0' ? its : *common;
    return true;
}

// Checks that the amounts have one currency. The two sides of a pair may differ, and a currency may
// have a column of its own.
static bool check_currencies(const Column *column, const Labels *labels, Problem *why) {
    Currency common[2] = {{""}, {""}};
    for (size_t i = 0; i < column->cell_count; i++) {
        Amount amount;
        Diagnostic unheeded;
        amount_read(column->cells[i].text, column->habits.marks, &amount, &unheeded);
        if (!agrees(&column->cells[i], amount.currency, &common[i % column->width], why)) {
            return false;
        }
    }
    for (size_t i = labels->head; column->width == 1 && i < labels->count; i++) {
        Text rest = labels->cells[i].text;
        Currency its;
        if (currency_take(&rest, &its) && rest.start == rest.end &&
            !agrees(&labels->cells[i], its, common, why)) {
            return false;
        }
    }
    return true;
}

static bool last_is_sum_of_rest(const Column *column) {
    enum { LEAST_TERMS = 3 };
    double sum = 0;
    double size = 0;
    double last = 0;
    for (size_t i = 0; i < column->cell_count; i++) {
        Amount amount;
        Diagnostic unheeded;
        amount_read(column->cells[i].text, column->habits.marks, &amount, &unheeded);
        sum += last;
        last = amount_estimate(&amount);
        size += fabs(last);
    }
    return column->cell_count > LEAST_TERMS && last != 0 && fabs(sum - last) <= size * 1e-13;
}

static void note_total(Column *column, const Labels *labels) {
    const SheetCell *last = &column->cells[column->cell_count - 1];
    if (column->width == 1 && last_is_sum_of_rest(column)) {
        note(column, "'%s' may be a total: it is the sum of the rest",
             text_excerpt(last->text).text);
        return;
    }
    for (size_t i = labels->head; last->row > column->cells[0].row && i < labels->count; i++) {
        if (cell_says_total(labels->cells[i].text)) {
            note(column, "Row %d may be a total, and is counted too", labels->cells[i].row);
            return;
        }
    }
}

static Marks marks_shown_by(const Numeral *numeral) {
    if (numeral->is_ambiguous || (numeral->point == 0 && numeral->grouper == 0)) {
        return MARKS_UNKNOWN;
    }
    return numeral->point == '.' || numeral->grouper == ',' ? MARKS_DECIMAL_POINT
                                                            : MARKS_DECIMAL_COMMA;
}

static bool learn_habits(Column *column, Problem *why) {
    Habits *habits = &column->habits;
    for (const SheetCell *cell = column->cells; cell < column->cells + column->cell_count; cell++) {
        Amount amount;
        Diagnostic unheeded;
        if (!amount_read(cell->text, MARKS_UNKNOWN, &amount, &unheeded)) {
            continue;
        }
        const Marks marks = marks_shown_by(&amount.numeral);
        if (marks != MARKS_UNKNOWN && habits->marks != MARKS_UNKNOWN && marks != habits->marks) {
            return column_blame(cell, "earlier cells have the other decimal mark", why);
        }
        habits->marks = marks != MARKS_UNKNOWN ? marks : habits->marks;
        habits->has_hex |= amount.numeral.notation == NOTATION_HEX;
        habits->has_money |= amount.currency.name[0] != '\0' && marks != MARKS_UNKNOWN;
    }
    return true;
}

static bool write_cell(const SheetCell *cell, const Habits *habits, FILE *script, Problem *why) {
    Amount amount;
    Diagnostic mistake;
    if (!amount_read(cell->text, habits->marks, &amount, &mistake)) {
        return column_blame(cell, mistake.cause[0] != '\0' ? mistake.cause : "this is no number",
                            why);
    }
    amount_write(&amount, habits->has_hex && !habits->has_money, script);
    return true;
}

static bool is_one_row_or_column(const Column *column) {
    bool is_row = true;
    bool is_column = true;
    for (size_t i = 1; i < column->cell_count; i++) {
        is_row &= column->cells[i].row == column->cells[0].row;
        is_column &= column->cells[i].column == column->cells[0].column;
    }
    return is_row || is_column;
}

static bool check_pairs(const Column *column, Problem *why) {
    const SheetCell *cells = column->cells;
    for (size_t i = 0; i < column->cell_count; i += 2) {
        const SheetCell *x = &cells[i];
        if (i > 0 && x->row == x[-1].row) {
            return column_blame(x, "this is a third column; paste one, or two for pairs", why);
        }
        if (i + 1 == column->cell_count || x[1].row != x->row || x->column != cells[0].column ||
            x[1].column != cells[1].column) {
            return column_blame(x, "two columns are pairs, and this has no partner", why);
        }
    }
    return true;
}

static bool write_script(Column *column, Problem *why) {
    size_t length = 0;
    FILE *script = open_memstream(&column->script, &length);
    if (script == NULL) {
        return problem_set(why, "out of memory");
    }
    fputs("cdata ", script);
    bool is_sound = true;
    for (size_t i = 0; is_sound && i < column->cell_count; i++) {
        fputs(i % column->width == 0 ? "data(" : "; ", script);
        is_sound = write_cell(&column->cells[i], &column->habits, script, why);
        fputs((i + 1) % column->width == 0 ? ") " : "", script);
    }
    fputs("sum", script);
    return (fclose(script) == 0 || problem_set(why, "out of memory")) && is_sound;
}

char *column_as_operands(const Column *column) {
    char *operands = NULL;
    size_t length = 0;
    FILE *text = open_memstream(&operands, &length);
    if (text == NULL) {
        return NULL;
    }
    Problem unheeded;
    for (size_t i = 0; i < column->cell_count; i++) {
        fputs(i > 0 ? "; (" : "(", text);
        write_cell(&column->cells[i], &column->habits, text, &unheeded);
        fputs(")", text);
    }
    if (fclose(text) != 0) {
        free(operands);
        return NULL;
    }
    return operands;
}

static bool has_loose_comma(const SheetCell *cell) {
    return !cell->is_quoted && text_holds(cell->text, ',');
}

// Checks for ambiguous commas: below `day, sales`, 1,120 could be a pair or a number.
static bool check_commas(const Column *column, const Labels *labels, Problem *why) {
    bool all_have_one = labels->count == 1 && labels->head == 1 && has_loose_comma(labels->cells);
    for (size_t i = 0; i < column->cell_count; i++) {
        all_have_one &= has_loose_comma(&column->cells[i]);
    }
    return !all_have_one ||
           column_blame(column->cells,
                        "this could be a pair or one number; leave the heading out, or its blank",
                        why);
}

static bool read_numbers(Column *column, const Labels *labels, Problem *why) {
    column->width = is_one_row_or_column(column) ? 1 : 2;
    if (!check_commas(column, labels, why) || !learn_habits(column, why) ||
        !write_script(column, why) || (column->width == 2 && !check_pairs(column, why)) ||
        !check_currencies(column, labels, why)) {
        return false;
    }
    note_total(column, labels);
    note_labels(column, labels);
    return true;
}

bool column_read(Text text, Column *column, Problem *why) {
    *column = (Column){0};
    if (!collect_cells(text, column, why)) {
        return false;
    }
    if (column->cell_count == 0) {
        return problem_set(why, "it holds no number");
    }
    Amount amount;
    Diagnostic unheeded;
    column->is_formula = !text_holds(text, '\n') && !text_holds(text, '\r') &&
                         column->cell_count == 1 &&
                         amount_read(column->cells[0].text, MARKS_UNKNOWN, &amount, &unheeded) &&
                         amount.is_also_formula;
    Labels labels = {0};
    const bool is_sound = part_labels(column, &labels, why) && read_numbers(column, &labels, why);
    free(labels.cells);
    return is_sound;
}

void column_free(Column *column) {
    free(column->script);
    free(column->cells);
}
