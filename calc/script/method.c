// The rules for the formula of a method such as solve or integral, and for the choice of its
// variable.
#include <string.h>

#include "calc/script/grammar.h"
#include "calc/script/prelude/forms.h"
#include "calc/script/scan.h"
#include "calc/script/word.h"

// The text of a call's arguments, found by lookahead before the first is parsed.
typedef struct {
    Text first, second;
    size_t count;
} Outline;

static Outline outline_operands(const Parser *parser) {
    Outline outline = {.first = parser->rest, .second = {parser->rest.end, parser->rest.end}};
    Text rest = parser->rest;
    for (size_t depth = 1; depth > 0;) {
        const char *place = rest.start;
        const int32_t next = scan_take(&rest);
        depth += next == '(' || next == u'⌊' || next == u'⌈';
        depth -= next == ')' || next == u'⌋' || next == u'⌉';
        depth = next == NO_CHARACTER || next == '#' ? 0 : depth;
        const bool parts =
            next == ';' || (next == ',' && (parser->scope.commas_part ||
                                            scan_blanks(&(Text){rest.start, rest.end}) > 0));
        if (depth == 0 || (depth == 1 && parts)) {
            outline.count++;
            if (outline.count == 1) {
                outline.first.end = place;
                outline.second.start = rest.start;
            } else if (outline.count == 2) {
                outline.second.end = place;
            }
        }
    }
    return outline;
}

// Whether the name occurs in the formula: as a word, or as a letter of a word that has no meaning
// of its own.
static bool occurs_in(const Parser *parser, Text formula, const char *name) {
    while (formula.start < formula.end) {
        const Text word = scan_name(&formula);
        const Name found = name_of(word);
        if (strcmp(found.text, name) == 0 ||
            (name[1] == '\0' && strchr(found.text, name[0]) != NULL &&
             !meaning_exists(name_lookup(found.text)) &&
             function_lookup(parser->variables, found.text) == NO_FUNCTION &&
             !name_is_variable(parser->variables, &parser->locals, found.text))) {
            return true;
        }
        if (text_length(word) == 0) {
            scan_take(&formula);
        }
    }
    return false;
}

// The second argument, if it names the variable. The count of arguments may decide: the last x of
// deriv(x^2; x) is the point, and the k of sigma(1; k; 1; 9) the variable.
static Text named_variable(Parser *parser, const Key *call, const Outline *outline) {
    Text rest = outline->second;
    const Text name = scan_name(&rest);
    scan_blanks(&rest);
    const bool is_needed = outline->count > call->most_operands;
    const bool is_bare = text_length(name) > 0 && rest.start == rest.end;
    if (is_bare && is_needed && word_is_reserved(name)) {
        refuse(parser, name, "'%s' is a key's name, so it cannot be a variable's", SHOWN(name));
    }
    const bool is_named = is_bare && !word_is_reserved(name) &&
                          outline->count > call->least_operands &&
                          (is_needed || occurs_in(parser, outline->first, name_of(name).text));
    return (Text){name.start, is_named ? name.end : name.start};
}

static bool names_a_constant(Name name) {
    const Key *key = name_lookup(name.text).key;
    return key != NULL && key->kind == KIND_VALUE;
}

// Makes the current name the variable of the method that lacks one.
static int imply_variable(Parser *parser, Name name) {
    const Text source = parser->token.source;
    const int index = local_implied(&parser->locals);
    Local *local = &parser->locals.items[index];
    if (local->name.text[0] != '\0' && names_a_constant(name) != names_a_constant(local->name)) {
        local->rival = names_a_constant(name) ? local->name : name;
        return index;
    }
    if (local->name.text[0] != '\0') {
        refuse(parser, source,
               "there are two unknowns, '%s' and '%s'; give one of them a value first",
               local->name.text, name.text);
    } else if (is_letter(scan_peek(parser->rest)) ||
               (parser->previous.kind == TOKEN_VARIABLE && !parser->token.follows_blank)) {
        warn(parser, source,
             "'%s' is taken for the unknown, and the letters beside it for variables",
             SHOWN(source));
    }
    local->name = name;
    return index;
}

// Names ignore case, so the M of F(m) = M m would be the parameter. Its writer means another value.
static void judge_spelling(Parser *parser, Local *local, Text source) {
    const Name written = name_as_written(source);
    if (local_lookup(&parser->locals, written.text) == NO_LOCAL) {
        return; // the implied variable's rival
    }
    if (local->spelling.text[0] == '\0') {
        local->spelling = written;
    } else if (strcmp(local->spelling.text, written.text) != 0) {
        refuse(parser, source,
               "'%s' and '%s' are one name, since case does not matter; rename one, or spell them "
               "alike",
               written.text, local->spelling.text);
    }
}

void recall_variable(Parser *parser) {
    Locals *locals = &parser->locals;
    const Text source = parser->token.source;
    const Name name = name_of(source);
    const int place = variable_lookup(parser->variables, name.text);
    int index = local_lookup(locals, name.text);
    if (index == NO_LOCAL && place == NO_VARIABLE) {
        if (press_prelude_constant(parser)) {
            return;
        }
        index = imply_variable(parser, name);
    }
    for (int inner = index + 1; inner < locals->count; inner++) {
        locals->items[inner].has_seen_x |= strcmp(name.text, "x") == 0;
    }
    if (index == NO_LOCAL) {
        add_step(parser, (Step){STEP_RECALL, place, KEY_VARIABLE, .source = source});
    } else {
        judge_spelling(parser, &locals->items[index], source);
        locals->items[index].is_used = true;
        add_step(parser,
                 (Step){STEP_LOCAL, locals->count - 1 - index, KEY_LOCAL, .source = source});
    }
}

// Checks for a formula that is constant by accident, as integral(t^2; 0; 3) is once t has a value.
static void judge_constant(Parser *parser, const Token *method, size_t first_step) {
    const Reading *reading = parser->reading;
    for (size_t i = first_step; i < reading->count; i++) {
        const Step *step = &reading->steps[i];
        if (step->kind == STEP_RECALL || step->kind == STEP_LOCAL) {
            (method->call->equates ? refuse : warn)(
                parser, step->source,
                "this formula has no unknown; to vary '%s', name it after the formula, as in "
                "%s(...; %s%s)",
                SHOWN(step->source), SHOWN(method->source), SHOWN(step->source),
                method->call->least_operands > 1 ? "; ..." : "");
            return;
        }
    }
}

// Skips the variable's name after the current separator. The calculator does not get it as an
// argument, and the expression shows it only if another argument follows.
static Piece skip_name(Parser *parser, Piece last, Text name) {
    demand_operand(parser, last);
    if (at_separator(parser)) {
        parser->rest.start = name.end;
        advance(parser);
        parser->name_to_write = at_separator(parser) ? name : (Text){0};
    }
    return last;
}

// The letter without a value that a mistake is at or just after, or no text. It may be an x, which
// was read as times.
static Text letter_at_mistake(const Parser *parser, Text formula) {
    const char *mistake = parser->reading->line.start + parser->reading->remark.offset;
    while (formula.start < formula.end && formula.start <= mistake) {
        const Text word = scan_name(&formula);
        const Name name = name_of(word);
        scan_blanks(&formula);
        if (text_length(word) == 0) {
            scan_take(&formula);
        } else if (text_length(word) == 1 &&
                   (word.start == mistake || (formula.start == mistake && name.text[0] == 'x')) &&
                   (name.text[0] == 'x' || !meaning_exists(name_lookup(name.text))) &&
                   scan_peek(formula) != '(' &&
                   !name_is_variable(parser->variables, &parser->locals, name.text)) {
            return word;
        }
    }
    return (Text){0};
}

// In solve(x^2 = a; a; 5) the a may be meant as a value, but it names the variable.
static void explain_second_unknown(Parser *parser, const Token *method, Text formula, Text name) {
    Reading *reading = parser->reading;
    const Text letter = letter_at_mistake(parser, formula);
    if (text_length(letter) > 0) {
        diagnostic_set(&reading->remark, reading->line, letter.start,
                       "'%s' has no value, and '%s' is taken for the variable; to vary '%s', name "
                       "it first, as in %s(...; %s; %s; ...)",
                       SHOWN(letter), SHOWN(name), SHOWN(letter), SHOWN(method->source),
                       SHOWN(letter), SHOWN(name));
    }
}

// All but the last two operands of a plot are curves.
static Piece read_formulas(Parser *parser, const Key *call, Text name, size_t operands,
                           size_t *count) {
    Piece last = read_call_operand(parser, call->equates ? RELATION_EQUATION : RELATION_NONE);
    if (text_length(name) > 0) {
        last = skip_name(parser, last, name);
    }
    const size_t most = call->has_curves ? call->most_operands - 2U : 1;
    for (*count = 1; *count < most && *count + 2 < operands && take_separator(parser, last);
         ++*count) {
        last = read_call_operand(parser, RELATION_NONE);
    }
    return last;
}

// formulas = ( formula | equation ) [ separator name ] { separator formula }
// The formulas may turn out to have no unknown name, or only an i that is better read as the
// imaginary unit. They are then parsed again, with their x or their other unknown as the variable.
Piece read_formulas_of_method(Parser *parser, const Token *method, size_t *count) {
    if (parser->open_methods == MOST_METHODS_NESTED) {
        refuse(parser, method->source, "more than %d methods stand in each other",
               MOST_METHODS_NESTED);
        return (Piece){AFTER_GROUP, method->source};
    }
    const Outline outline = outline_operands(parser);
    const Text name = named_variable(parser, method->call, &outline);
    const size_t operands = outline.count - (text_length(name) > 0);
    Local *local = &parser->locals.items[parser->locals.count++];
    *local = (Local){name_of(name), name_as_written(name), .is_implied = text_length(name) == 0};
    parser->open_methods++;

    const Parser at_start = *parser;
    const size_t first_step = parser->reading->count;
    Piece last = read_formulas(parser, method->call, name, operands, count);
    if (local->is_implied && local->has_seen_x && local->rival.text[0] == '\0' &&
        (!local->is_used || names_a_constant(local->name))) {
        local->rival = (Name){"x"};
    }
    const Name rival = local->rival;
    if (rival.text[0] != '\0' && !parser->reading->has_mistake) {
        *parser = at_start;
        parser->reading->count = first_step;
        *local = (Local){.name = rival};
        last = read_formulas(parser, method->call, name, operands, count);
    }
    if (parser->reading->has_mistake && outline.count <= method->call->most_operands &&
        variable_lookup(parser->variables, name_of(name).text) != NO_VARIABLE &&
        text_length(name) > 0) {
        explain_second_unknown(parser, method, outline.first, name);
    }
    if (local->is_implied && !local->is_used) {
        judge_constant(parser, method, first_step);
    } else if (local->is_implied && parser->implied != NULL &&
               parser->implied_count < MOST_IMPLIED) {
        parser->implied[parser->implied_count++] =
            (Implied){local->spelling, outline.first.end, parser->scope.commas_part};
    }
    parser->open_methods--;
    parser->locals.count--;
    return last;
}
