#include "ui/input/cells.h"

#include <string.h>

#include "calc/script/numeral.h"
#include "calc/script/scan.h"
#include "ui/input/labels.h"

static bool starts_with(Text text, const char *start) {
    return text_length(text) >= strlen(start) && memcmp(text.start, start, strlen(start)) == 0;
}

static bool holds(Text text, const char *part) {
    while (text.start < text.end && !starts_with(text, part)) {
        text.start++;
    }
    return text.start < text.end;
}

static Text without_outer_blanks(Text text) {
    scan_blanks(&text);
    Text rest = text;
    text.end = text.start;
    while (scan_take(&rest) != NO_CHARACTER) {
        text.end = rest.start;
        scan_blanks(&rest);
    }
    return text;
}

// The last line is the one to guess the separator from, since a heading may hold anything.
static Text last_line(Text text) {
    while (text.end > text.start && (text.end[-1] == '\n' || text.end[-1] == '\r')) {
        text.end--;
    }
    const char *start = text.end;
    while (start > text.start && start[-1] != '\n' && start[-1] != '\r') {
        start--;
    }
    return (Text){start, text.end};
}

// Whether more lines follow a first one such as day,sales, with a comma that no number holds.
static bool starts_as_csv(Text text) {
    while (scan_accept(&text, '\r') || scan_accept(&text, '\n') || scan_blanks(&text) > 0) {
    }
    Text line = {text.start, text.start};
    while (line.end < text.end && *line.end != '\n' && *line.end != '\r') {
        line.end++;
    }
    if (cell_is_number(without_outer_blanks(line))) { // USD 1,234.00
        return false;
    }
    const bool is_heading = is_letter(scan_peek(text)) || date_take(&line);
    const bool has_more_lines = last_line(text).start > text.start;
    bool is_quoted = false;
    for (int32_t before = 0, here = 0; (here = scan_take(&text)) != NO_CHARACTER; before = here) {
        const int32_t after = scan_peek(text);
        is_quoted ^= here == '"';
        if (!is_quoted && (here == '\r' || here == '\n')) {
            break;
        }
        if (!is_quoted && here == ',' && after != ' ' &&
            (is_heading || !is_digit(before) || !is_digit(after))) {
            return has_more_lines;
        }
    }
    return false;
}

static const char *separator_in(Text text) {
    if (text_holds(text, '\t')) {
        return "\t";
    }
    const Text last = last_line(text);
    if (text_holds(last, ';')) {
        return ";";
    }
    if (holds(last, ", ")) {
        return ", ";
    }
    return starts_as_csv(text) ? "," : "\t";
}

CellReader cells_start(Text text) {
    return (CellReader){text, separator_in(text), 1, 1};
}

static bool ends_cell(const CellReader *reader, Text rest) {
    return rest.start == rest.end || *rest.start == '\n' || *rest.start == '\r' ||
           starts_with(rest, reader->separator);
}

// Takes a quoted cell, which may hold separators, line ends and doubled quotes.
static bool take_quoted(CellReader *reader, Text *inside) {
    Text rest = reader->rest;
    if (!scan_accept(&rest, '"')) {
        return false;
    }
    inside->start = rest.start;
    while (rest.start < rest.end) {
        inside->end = rest.start;
        if (scan_take(&rest) == '"' && !scan_accept(&rest, '"')) {
            reader->rest = ends_cell(reader, rest) ? rest : reader->rest;
            return ends_cell(reader, rest);
        }
    }
    return false;
}

static void pass_end_of_cell(CellReader *reader) {
    if (starts_with(reader->rest, reader->separator)) {
        reader->rest.start += strlen(reader->separator);
        reader->column++;
    } else {
        scan_accept(&reader->rest, '\r');
        scan_accept(&reader->rest, '\n');
        reader->row++;
        reader->column = 1;
    }
}

bool cells_next(CellReader *reader, SheetCell *cell) {
    while (reader->rest.start < reader->rest.end) {
        Text text = reader->rest;
        const bool is_quoted = take_quoted(reader, &text);
        if (!is_quoted) {
            text.start = reader->rest.start;
            while (!ends_cell(reader, reader->rest)) {
                reader->rest.start++;
            }
            text.end = reader->rest.start;
        }
        *cell = (SheetCell){without_outer_blanks(text), reader->row, reader->column, is_quoted};
        pass_end_of_cell(reader);
        if (text_length(cell->text) > 0) {
            return true;
        }
    }
    return false;
}
