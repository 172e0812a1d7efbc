#include "ui/input/column.h"

#include <stdlib.h>
#include <string.h>

#include "calc/script/scan.h"
#include "ui/input/amount.h"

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
        column->cells[column->cell_count++] = cell;
    }
    return true;
}

// Words, rather than a number gone wrong such as 12o5 or #DIV/0!.
static bool is_label(Text text) {
    const int32_t first = scan_peek(text);
    size_t letters = 0;
    bool has_digit = false;
    for (int32_t character = 0; (character = scan_take(&text)) != NO_CHARACTER;) {
        has_digit |= is_digit(character);
        letters += is_letter(character) || (character >= u'À' && !is_currency_sign(character));
    }
    const bool starts_as_number = is_digit(first) || first == '-' || first == '+' || first == '(' ||
                                  first == '.' || is_currency_sign(first);
    return first == '#' ? letters == 0
                        : !starts_as_number || !has_digit || (letters > 2 && is_digit(first));
}

// A heading is a first row of labels, or the label that starts a single row.
static void drop_heading(Column *column) {
    const SheetCell *cells = column->cells;
    const bool is_one_row = cells[column->cell_count - 1].row == cells[0].row;
    size_t count = 0;
    for (; count < column->cell_count && cells[count].row == cells[0].row; count++) {
        Amount amount;
        Diagnostic unheeded;
        if (count == 1 && is_one_row) {
            break;
        }
        if (!is_label(cells[count].text) ||
            amount_read(cells[count].text, MARKS_UNKNOWN, &amount, &unheeded)) {
            return;
        }
    }
    if (count < column->cell_count) {
        column->heading = cells[0].text;
        column->cell_count -= count;
        memmove(column->cells, cells + count, column->cell_count * sizeof *cells);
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
        habits->has_money |= amount.numeral.notation == NOTATION_MONEY && marks != MARKS_UNKNOWN;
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
        fputs((i + 1) % column->width == 0 ? ") ac " : "", script);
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

// Below `day, sales`, 1,120 could be a pair or a number.
static bool check_commas(const Column *column, const SheetCell *first, Problem *why) {
    bool all_have_one =
        column->width == 1 && text_length(column->heading) > 0 && has_loose_comma(first);
    for (size_t i = 0; i < column->cell_count; i++) {
        all_have_one &= has_loose_comma(&column->cells[i]);
    }
    return !all_have_one ||
           column_blame(column->cells,
                        "this could be a pair or one number; leave the heading out, or its blank",
                        why);
}

bool column_read(Text text, bool shows_whole_numbers, Column *column, Problem *why) {
    *column = (Column){.heading = {text.start, text.start}};
    if (!collect_cells(text, column, why)) {
        return false;
    }
    if (column->cell_count == 0) {
        return problem_set(why, "it holds no number");
    }
    const SheetCell first = column->cells[0];
    drop_heading(column);
    column->width = is_one_row_or_column(column) ? 1 : 2;
    column->habits.has_hex = shows_whole_numbers;
    return check_commas(column, &first, why) && learn_habits(column, why) &&
           write_script(column, why) && (column->width == 1 || check_pairs(column, why));
}

void column_free(Column *column) {
    free(column->script);
    free(column->cells);
}
