#include "calc/script/advice.h"

#include <string.h>

#include "calc/script/prelude/prelude.h"
#include "calc/script/scan.h"
#include "calc/script/units/measure.h"
#include "calc/script/word.h"

// Other calculators' functions that look like a typo for a different one of ours.
static const struct {
    const char *name, *formula;
} foreign[] = {
    {"ld", "log2(x)"},       {"lb", "log2(x)"},       {"tg", "tan(x)"},      {"cosec", "csc(x)"},
    {"cotan", "cot(x)"},     {"ctg", "cot(x)"},       {"sech", "1/cosh(x)"}, {"csch", "1/sinh(x)"},
    {"coth", "1/tanh(x)"},   {"acot", "atan(1/x)"},   {"asec", "acos(1/x)"}, {"acsc", "asin(1/x)"},
    {"acoth", "atanh(1/x)"}, {"arccot", "atan(1/x)"}, {"sinc", "sin(x)/x"},  {"log1p", "ln(1+x)"},
    {"expm1", "exp(x)-1"},   {"exp2", "2^x"},         {"sign", "sgn(x)"},    {"fact", "x!"},
};

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// The edit distance: how many letters must be added, dropped, changed or swapped with a neighbour.
static size_t distance(const char *a, const char *b) {
    const size_t rows = strnlen(a, LONGEST_NAME);
    const size_t columns = strnlen(b, LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

static bool has_all_letters(const char *name, const char *of) {
    return of[strspn(of, name)] == '\0';
}

// Whether `unknown` may be a typo for `known`. In a short name a changed letter makes another word:
// cso is a typo for cos, but cot is not.
static bool could_be_slip(const char *unknown, const char *known, size_t edits) {
    enum { SHORT = 3 };
    const size_t length = strlen(unknown);
    const size_t shared = least(length, strlen(known));
    if (shared >= SHORT && strncmp(unknown, known, shared) == 0) {
        return edits <= length / 2;
    }
    if (length <= SHORT) {
        return edits == 1 && has_all_letters(unknown, known) && has_all_letters(known, unknown);
    }
    return edits <= length / SHORT;
}

typedef struct {
    const char *unknown;
    Name best;
    size_t distance;
} Search;

static void consider(void *context, const char *known) {
    Search *search = context;
    const char first = search->unknown[0];
    const size_t lengths[] = {strlen(search->unknown), strlen(known)};
    if (lengths[0] > lengths[1] + search->distance || lengths[1] > lengths[0] + search->distance) {
        return;
    }
    const size_t edits = distance(search->unknown, known);
    const bool wins_tie =
        search->best.text[0] != '\0' && known[0] == first && search->best.text[0] != first;
    if (edits < search->distance + wins_tie && could_be_slip(search->unknown, known, edits)) {
        search->best = name_of(text_of(known));
        search->distance = edits;
    }
}

static Search search_for(const Name *name) {
    return (Search){.unknown = name->text, .distance = strlen(name->text) / 2 + 1};
}

void refuse_unknown_unit(Parser *parser, Text text) {
    const Text word = scan_span(&text, scan_letters);
    if (text_length(word) == 0) {
        refuse(parser, text, "a unit is missing here, as in 5 km to mi");
        return;
    }
    const Name name = name_of(word);
    const Name recased = unit_in_other_case(word);
    Search search = search_for(&name);
    units_visit(name.text, consider, &search);
    Name best = recased.text[0] != '\0' ? recased : search.best;
    const Text shorter = {word.start, word.end - 1}; // kgs
    if (best.text[0] == '\0' && text_length(word) > 2 && unit_at(shorter).unit != NULL) {
        best = name_as_written(shorter);
    }
    if (best.text[0] == '\0') {
        refuse(parser, word, "unknown unit '%s'; `c64calc units` lists them", SHOWN(word));
    } else {
        refuse(parser, word, "unknown unit '%s'; did you mean '%s'?", SHOWN(word), best.text);
    }
}

// The number that stands before the word, or no text.
static Text number_before(Text line, Text word) {
    Text number = {word.start, word.start};
    while (number.end > line.start && number.end[-1] == ' ') {
        number.start = --number.end;
    }
    const bool ends_in_digit = number.end > line.start && is_digit(number.end[-1]);
    while (ends_in_digit && number.start > line.start &&
           (is_digit(number.start[-1]) || number.start[-1] == '.')) {
        number.start--;
    }
    return number;
}

// The unit that the word is, if it stands after a number or has no likelier meaning.
static NamedUnit stray_unit(const Lexer *lexer, Text word, bool has_other_advice) {
    const Text number = number_before(lexer->line, word);
    const NamedUnit named = unit_at(word);
    const bool follows_number = text_length(number) > 0;
    const bool is_letter_of_algebra = text_length(word) == 1 && number.end == word.start;
    const bool is_likely =
        follows_number ? !is_letter_of_algebra : !has_other_advice && text_length(word) > 1;
    return named.source.end == word.end && is_likely && !unit_is_refused(named.unit)
               ? named
               : (NamedUnit){0};
}

bool refuse_unknown_name(const Lexer *lexer, Text word, Diagnostic *mistake) {
    const Name name = name_of(word);
    const Excerpt shown = text_excerpt(word);
    const PreludeRow *row = prelude_lookup(lexer->variables, name.text);
    int function = function_lookup(lexer->variables, name.text);
    const NamedUnit namesake = stray_unit(lexer, word, true);
    if (function == NO_FUNCTION && row != NULL && prelude_is_function(row)) {
        function = prelude_number(row);
    }
    if (function != NO_FUNCTION) {
        const Head head = head_of_function(lexer->variables, function);
        if (namesake.unit != NULL) {
            const Excerpt number = text_excerpt(number_before(lexer->line, word));
            return diagnostic_set(
                mistake, lexer->line, word.start,
                "'%s' is a function, as in %s(%s%s), or a unit in a conversion, as in %s %s to %s",
                shown.text, shown.text, number.text, head.count > 1 ? "; ..." : "", number.text,
                shown.text, SHOWN(unit_of_same_kind(namesake)));
        }
        return diagnostic_set(mistake, lexer->line, word.start,
                              "'%s' needs its operands in parentheses, as in %s", shown.text,
                              head_text(&head).text);
    }
    for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++) {
        if (strcmp(foreign[i].name, name.text) == 0) {
            return diagnostic_set(mistake, lexer->line, word.start,
                                  "unknown name '%s'; for %s(x), write %s", shown.text, name.text,
                                  foreign[i].formula);
        }
    }
    Product product;
    Search search = search_for(&name);
    names_visit(lexer->variables, consider, &search);
    const bool is_product =
        name_spells_variables(lexer->variables, lexer->locals, name.text, &product);
    const NamedUnit named = stray_unit(lexer, word, is_product || search.best.text[0] != '\0');
    if (named.unit != NULL) {
        return diagnostic_set(mistake, lexer->line, word.start,
                              "unknown name '%s'; as a unit, it stands only in a conversion, such "
                              "as 5 %s to %s",
                              shown.text, shown.text, SHOWN(unit_of_same_kind(named)));
    }
    if (!is_product && search.best.text[0] == '\0') {
        return diagnostic_set(mistake, lexer->line, word.start,
                              "unknown name '%s'; `c64calc keys` lists the names", shown.text);
    }
    return diagnostic_set(mistake, lexer->line, word.start, "unknown name '%s'; did you mean '%s'?",
                          shown.text, is_product ? product.text : search.best.text);
}

// Takes `name =` or `f(x) =` off the text, if a value follows rather than keys for the result.
static bool take_naming(Text *rest, bool *is_definition) {
    Head head;
    *is_definition = head_take(rest, &head);
    if (!*is_definition) {
        scan_name(rest);
        scan_blanks(rest);
        if (!scan_accept(rest, '=')) {
            return false;
        }
    }
    scan_blanks(rest);
    const int32_t next = scan_peek(*rest);
    return next != NO_CHARACTER && (next > '~' || strchr("=*/^[#", next) == NULL);
}

void explain_late_naming(const VariableNames *variables, Reading *reading) {
    const Text line = reading->line;
    const char *mistake = line.start + reading->remark.offset;
    if (head_take(&(Text){line.start, line.end}, &(Head){0})) {
        return; // what looks like an assignment is in a body
    }
    int32_t before = 0;
    int depth = 0;
    for (Text rest = line; scan_blanks(&rest), rest.start <= mistake && rest.start < rest.end;) {
        Text value = rest;
        const Text name = scan_name(&rest);
        const bool may_start =
            depth == 0 && before != 0 && (before > '~' || strchr("+-*/^", before) == NULL);
        bool is_definition = false;
        // The rule for = says this of a variable that exists.
        if (may_start && text_length(name) > 0 && !word_is_reserved(name) &&
            variable_lookup(variables, name_of(name).text) == NO_VARIABLE &&
            take_naming(&value, &is_definition) && (is_definition || mistake <= value.start)) {
            diagnostic_set(&reading->remark, line, name.start,
                           "a %s only at the start of a line; give '%s' a line of its own",
                           is_definition ? "function is defined" : "variable is set",
                           SHOWN(((Text){name.start, line.end})));
            return;
        }
        before = text_length(name) > 0 ? scan_peek(name) : scan_take(&rest);
        depth += (before == '(') - (before == ')');
    }
}
