#include "ui/input/meaning.h"

#include <stdio.h>

#include "calc/driver/settings.h"
#include "calc/script/scan.h"
#include "calc/script/token.h"

// Looks past memory, mode and function keys for an operand: `mod 7`, `hex &15` and `sqrt` have
// none.
static bool lacks_operand(const InputLine *line, const VariableNames *variables, bool *only_sets) {
    const Lexer lexer = {.line = text_of(line->text), .variables = variables, .commas_part = true};
    Text rest = lexer.line;
    Diagnostic unheeded;
    Token token;
    int passed = -1;
    *only_sets = true;
    for (bool passes = true; passes; passed++) {
        token_take(&lexer, &rest, &token, &unheeded);
        const bool sets = token.kind == TOKEN_TO || (token.key != NULL && key_only_sets(token.key));
        passes = sets || (token_has_kind(&token, KIND_FUNCTION) && token.key != KEY_FACTORIAL);
        *only_sets &= sets || token.kind == TOKEN_END;
    }
    if (token.key == KEY_PLUS || token.key == KEY_MINUS) {
        return passed == 0 && !line->starts_with_sign;
    }
    if (token.kind == TOKEN_END || token.key == KEY_EQUALS) {
        return passed > 0 && text_length(rest) == 0;
    }
    if (token.kind == TOKEN_BAR) {
        return !text_holds(rest, '|');
    }
    if (token_has_kind(&token, KIND_OPERATOR)) {
        scan_blanks(&rest); // x=2 assigns, and mod(7;2) is a call
        return scan_peek(rest) != '=' && (token.call == NULL || scan_peek(rest) != '(');
    }
    return token.key == KEY_PERCENT || token.key == KEY_FACTORIAL ||
           (passed == 0 && (token.kind == TOKEN_SUPERSCRIPT || token.key == KEY_NEG));
}

static void read_after(const char *start, const InputLine *line, const Calculator *calculator,
                       Meant *meant) {
    const ScriptContext context = script_context(calculator, SCRIPT_CALCULATION);
    snprintf(meant->text, sizeof meant->text, "%s%s", start, line->text);
    meant->added = text_length(text_of(start));
    script_read(text_of(meant->text), &context, &meant->reading);
}

// How much of the line's own text can be read.
static size_t reach(const Meant *meant) {
    const Reading *reading = &meant->reading;
    if (!reading->has_mistake) {
        return SIZE_MAX;
    }
    return reading->remark.offset < meant->added ? 0 : reading->remark.offset - meant->added;
}

void meaning_read(const InputLine *line, const Calculator *calculator, Meant *meant) {
    const bool shows_result = calculator_stage(calculator) > STAGE_CLEAR &&
                              !calculator_has_error(calculator) && !calculator_is_rpn(calculator);
    read_after("", line, calculator, meant);
    if (!lacks_operand(line, &calculator->variables, &meant->only_sets) || !shows_result ||
        meant->reading.defined.text[0] != '\0') {
        return;
    }
    // Leave out `ans` after all if the line parses further without it, as `-3 data` does.
    const size_t reach_alone = reach(meant);
    reading_free(&meant->reading);
    read_after(is_letter(scan_peek(text_of(line->text))) ? "ans " : "ans", line, calculator, meant);
    if (reach(meant) < reach_alone) {
        reading_free(&meant->reading);
        read_after("", line, calculator, meant);
    }
}

void meaning_prepare(const Meant *meant, Calculator *calculator) {
    Settings settings = settings_read(calculator);
    if (meant->added > 0 && !complex_is_same(settings.answer, calculator_value(calculator))) {
        settings.answer = calculator_value(calculator);
        settings_write(calculator, &settings);
    }
}
