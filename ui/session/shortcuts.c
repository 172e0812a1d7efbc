#include "ui/session/shortcuts.h"

#include <ctype.h>
#include <string.h>

#include "calc/script/scan.h"

const Key *shortcut_key(char character) {
    return character > ' ' ? key_with_shortcut((const char[]){character, '\0'}) : NULL;
}

static bool is_variable(const VariableNames *variables, Text word) {
    return variable_lookup(variables, name_of(word).text) != NO_VARIABLE;
}

static bool starts_operand(Text text) {
    const int32_t first = scan_peek(text);
    return is_digit(first) || is_letter(first) || first == '.' || first == '(';
}

// `3#` is a cube, and `2+3 # apples` has a comment.
static bool starts_comment(Text line, Text hash) {
    scan_take(&hash);
    scan_blanks(&hash);
    return hash.start - line.start > 1 && is_letter(scan_peek(hash)) && hash.start[-1] == ' ';
}

// A few shortcuts would also pass as script: m+1 adds to the memory's value, X3 sets a format, and
// p= shows pi until a value for p follows.
static bool outranks_script(Text line, Text here, const VariableNames *variables) {
    const char first = here.start[0];
    const Text letter = {here.start, here.start + 1};
    Text after = {letter.end, here.end};
    const bool is_first = here.start == line.start;
    const bool is_own_word =
        (is_first || !isalpha((unsigned char)here.start[-1])) && !is_variable(variables, letter);
    switch (first) {
    case '[': return true;
    case '#': return !starts_comment(line, here);
    case ';':
        return memchr(line.start, '(', (size_t)(here.start - line.start)) == NULL &&
               !is_digit(scan_peek(after));
    case 'X':
        return is_first && is_own_word && (after.start == after.end || is_digit(*after.start));
    default: break;
    }
    if (is_own_word && tolower(first) == 'm' &&
        (scan_accept(&after, '+') || scan_accept(&after, '-'))) {
        return starts_operand(after);
    }
    const Key *key = shortcut_key(first);
    return is_first && is_own_word && text_length(line) == 2 && line.start[1] == '=' &&
           key != NULL && key->kind != KIND_OPERATOR;
}

const char *shortcuts_find(const Reading *draft, const VariableNames *variables) {
    const Text line = draft->line;
    const char *end = draft->has_mistake ? line.start + draft->remark.offset : line.end;
    for (Text here = line; here.start < end; here.start++) {
        if (outranks_script(line, here, variables)) {
            return here.start;
        }
        if (*here.start == '#') {
            break;
        }
    }
    return end;
}

static bool is_due(Stage stage) {
    return stage == STAGE_CLEAR || stage == STAGE_OPERAND_DUE;
}

static bool is_shift(const Key *key) {
    return key->kind == KIND_KEYPAD;
}

static bool acts_on_display(const Key *key) {
    return key->kind == KIND_FUNCTION || key == KEY_NEG || is_shift(key);
}

// Memory and mode keys may stand only where no word would have them: Mf2, pM, 5Mm.
static bool sets_on_purpose(Text run, Text after, bool has_operand) {
    const Key *last = shortcut_key(run.end[-1]);
    const bool turns_upper =
        islower((unsigned char)run.end[-2]) && isupper((unsigned char)run.end[-1]);
    return text_length(run) == 2 && (turns_upper || (last->kind == KIND_VALUE && has_operand) ||
                                     (last->digits > 0 && is_digit(scan_peek(after))));
}

// Several letters are shortcuts where a person at a keypad would press them in a row: 2rr, ps, 2xp.
static bool is_run(Text line, Text run, Stage stage) {
    const Text after = {run.end, line.end};
    bool all_act = true;
    bool any_sets = false;
    for (const char *letter = run.start; letter < run.end; letter++) {
        all_act &= acts_on_display(shortcut_key(*letter));
        any_sets |= key_only_sets(shortcut_key(*letter));
    }
    const bool has_operand = !is_due(stage) && (run.start == line.start || run.start[-1] != ' ');
    if (any_sets) {
        return sets_on_purpose(run, after, has_operand);
    }
    const Key *first = shortcut_key(run.start[0]);
    const Key *second = shortcut_key(run.start[1]);
    const Key *last = shortcut_key(run.end[-1]);
    const bool is_pair = text_length(run) == 2;
    if (is_pair && (is_shift(first) || first == KEY_EE || second == KEY_EE)) {
        return is_shift(first) ||
               (stage == STAGE_TYPING && (first == KEY_NEG || second == KEY_NEG));
    }
    if (last->kind != KIND_OPERATOR && first->kind != KIND_OPERATOR && starts_operand(after)) {
        return false;
    }
    if (is_pair && first->kind == KIND_VALUE) {
        // After a number it is more likely a unit: 5 ml.
        return stage != STAGE_TYPING && (acts_on_display(second) || second->kind == KIND_OPERATOR);
    }
    const bool has_operator = first->kind == KIND_OPERATOR || second->kind == KIND_OPERATOR;
    return has_operand && (all_act || (is_pair && has_operator));
}

// A name, or a slip for one: sinn, cost.
static bool starts_with_name(Text word, const VariableNames *variables) {
    enum { SHORTEST_STEM = 3 };
    for (Text stem = word; text_length(stem) > 0; stem.end--) {
        const bool counts = stem.end == word.end || text_length(stem) >= SHORTEST_STEM;
        if (counts &&
            (meaning_exists(name_lookup(name_of(stem).text)) || is_variable(variables, stem))) {
            return true;
        }
    }
    return false;
}

static bool are_shortcuts(Text line, Text word, Stage stage, const VariableNames *variables) {
    for (const char *letter = word.start; letter < word.end; letter++) {
        if (shortcut_key(*letter) == NULL) {
            return false;
        }
    }
    if (text_length(word) == 1) {
        return word.start[0] == 'X'
                   ? word.start == line.start || isalpha((unsigned char)word.start[-1])
                   : !starts_with_name(word, variables);
    }
    return !starts_with_name(word, variables) && is_run(line, word, stage);
}

// A shift stands before a shortcut, and not before an operand as in sqrt(4;9) or sqrt(4;pi).
static bool shifts_something(Text after) {
    if (after.start == after.end) {
        return true;
    }
    const Key *key = shortcut_key(after.start[0]);
    Text rest = after;
    return key != NULL && key != KEY_FACTORIAL &&
           (acts_on_display(key) || key->kind == KIND_MODE || key == KEY_POWER) &&
           scan_letters(&rest) <= 2;
}

// Some symbols mean something else before a number: 2*[3+4], 2[-3], $100.
static bool is_symbol_shortcut(Text here, Stage stage) {
    const Key *key = shortcut_key(here.start[0]);
    const Text after = {here.start + 1, here.end};
    const bool may_start_number =
        is_due(stage) || stage == STAGE_RESULT || stage == STAGE_FUNCTION_RESULT;
    if (key == NULL || key->name[0] == here.start[0]) {
        return false;
    }
    switch (here.start[0]) {
    case ',': return after.start == after.end || (may_start_number && is_digit(scan_peek(after)));
    case ';': return shifts_something(after);
    case '$': return !starts_operand(after);
    case '[': return !is_due(stage) && memchr(here.start, ']', text_length(here)) == NULL;
    case ']': return !is_due(stage);
    default: return true;
    }
}

Text shortcuts_take(Text line, Text rest, Stage stage, const VariableNames *variables) {
    Text run = {rest.start, rest.start};
    while (run.end < rest.end && isalpha((unsigned char)*run.end)) {
        run.end++;
    }
    if (run.end > run.start) {
        return are_shortcuts(line, run, stage, variables) ? run : (Text){rest.start, rest.start};
    }
    run.end += rest.start < rest.end && is_symbol_shortcut(rest, stage);
    return run;
}
