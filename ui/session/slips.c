#include "ui/session/slips.h"

#include <string.h>

#include "calc/script/scan.h"
#include "ui/session/shortcuts.h"

static const char *place_of(const Shortcut *shortcut) {
    return shortcut->after.start - 1;
}

static bool explain(const Shortcut *shortcut, const char *trouble, Diagnostic *remark) {
    const char *place = place_of(shortcut);
    return diagnostic_set(remark, shortcut->line, place, "'%c' is %sthe key %s, %s", *place,
                          is_letter(scan_peek((Text){place, place + 1})) ? "no variable but " : "",
                          shortcut->key->name, trouble);
}

static int32_t next_character(const Shortcut *shortcut) {
    Text after = shortcut->after;
    scan_blanks(&after);
    return scan_peek(after);
}

static bool needs_left_side(int32_t character) {
    return superscript_lowered(character) != 0 || character == u'×' || character == u'÷' ||
           (character > 0 && character <= '~' && strchr("+-*/^)%!&", character) != NULL);
}

static bool ends_line(const Shortcut *shortcut) {
    const int32_t next = next_character(shortcut);
    return shortcut->finishes && (next == NO_CHARACTER || next == '=');
}

static bool has_letter_before(const Shortcut *shortcut) {
    for (Text before = {shortcut->line.start, place_of(shortcut)}; before.start < before.end;) {
        const int32_t character = scan_take(&before);
        if (is_letter(character) || character == u'π') {
            return true;
        }
    }
    return false;
}

// It stands where a formula would have a variable: 2*r+1, 2^n, pi r, 2d+1.
static bool lacks_operand(const Shortcut *shortcut) {
    const Key *key = shortcut->key;
    const int32_t next = next_character(shortcut);
    const bool is_due = shortcut->stage == STAGE_OPERAND_DUE;
    const bool has_none = is_due || shortcut->stage == STAGE_CLEAR;
    switch (key->kind) {
    case KIND_OPERATOR: return needs_left_side(next) && (has_none || next != '-');
    case KIND_MEMORY:
    case KIND_MODE: return is_due && (needs_left_side(next) || ends_line(shortcut));
    case KIND_KEYPAD: return has_none && needs_left_side(next);
    case KIND_ENTRY:
        return key == KEY_NEG && (has_none || shortcut->follows_name) &&
               (needs_left_side(next) || ends_line(shortcut));
    case KIND_FUNCTION: break;
    default: return false;
    }
    if (key->is_suffix) {
        return has_none && next != NO_CHARACTER && next != '=';
    }
    return (has_none || shortcut->follows_name) &&
           (needs_left_side(next) || (ends_line(shortcut) && has_letter_before(shortcut)));
}

static bool is_bare_number(Text text) {
    int32_t character = 0;
    while (is_digit(character = scan_take(&text)) || character == '.' || character == ' ') {
    }
    return character == NO_CHARACTER || character == '=';
}

static bool holds_shortcut(Text text) {
    for (const char *start = text.start; text.start < text.end; text.start++) {
        const Key *key = shortcut_key(*text.start);
        const bool is_alone = !is_letter(scan_peek((Text){text.start + 1, text.end})) &&
                              (text.start == start || !is_letter(text.start[-1]));
        if (key != NULL && is_alone && (key->kind == KIND_FUNCTION || key_only_sets(key))) {
            return true;
        }
    }
    return false;
}

static bool number_follows(const Shortcut *shortcut) {
    const int32_t next = next_character(shortcut);
    return shortcut->finishes && shortcut->key->digits == 0 && (is_digit(next) || next == '.');
}

static bool loses_result(const Shortcut *shortcut) {
    const Key *key = shortcut->key;
    const bool has_operand = shortcut->stage != STAGE_OPERAND_DUE && shortcut->stage != STAGE_CLEAR;
    const bool has_result = key->kind == KIND_VALUE || (key->kind == KIND_FUNCTION && has_operand);
    return has_result && number_follows(shortcut);
}

bool shortcut_is_meant(const Shortcut *shortcut, Diagnostic *remark) {
    const Key *key = shortcut->key;
    const char typed = *place_of(shortcut);
    const bool is_due = shortcut->stage == STAGE_OPERAND_DUE;
    if (lacks_operand(shortcut)) {
        return explain(shortcut, "which has no operand here", remark);
    }
    if (loses_result(shortcut) &&
        (shortcut->is_in_calculation || is_bare_number(shortcut->after))) {
        return explain(shortcut, "whose result the next number would discard", remark);
    }
    if (loses_result(shortcut) && !holds_shortcut(shortcut->after)) {
        explain(shortcut, "and the number after it starts a new calculation", remark);
    }
    if (key->kind == KIND_FUNCTION && !key->is_suffix && !is_due &&
        shortcut->stage != STAGE_CLEAR && scan_peek(shortcut->after) == '(') {
        return explain(shortcut, "which would act on what precedes it; write its name", remark);
    }
    if ((typed == '<' || typed == '>') && place_of(shortcut) > shortcut->line.start &&
        number_follows(shortcut) && !holds_shortcut(shortcut->after)) {
        explain(shortcut, "and compares nothing", remark);
        return !is_bare_number(shortcut->after);
    }
    if (key->kind == KIND_FUNCTION && is_due && ends_line(shortcut)) {
        explain(shortcut, "which has taken the display for its operand", remark);
    }
    return true;
}
