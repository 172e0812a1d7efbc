#include "calc/driver/causes.h"

#include <stdio.h>

#include "calc/driver/conversions.h"

static const char *words_at(const Calculator *calculator, uint16_t address) {
    static const char *const words[] = {PROGRAM_CAUSES};
    const uint8_t cause = calculator->machine.ram[address];
    return cause < sizeof words / sizeof *words ? words[cause] : NULL;
}

const char *calculator_cause(const Calculator *calculator) {
    const bool is_explained = calculator->explanation != NULL &&
                              calculator->machine.ram[PROGRAM_ERROR] == PROGRAM_OUTSIDE_DOMAIN;
    return is_explained ? calculator->explanation : words_at(calculator, PROGRAM_ERROR);
}

void calculator_explain_error(Calculator *calculator, const char *cause) {
    calculator->machine.ram[PROGRAM_ERROR] = PROGRAM_OUTSIDE_DOMAIN;
    calculator->explanation = cause;
}

WarningText calculator_warning(const Calculator *calculator) {
    WarningText warning = {""};
    const char *words = words_at(calculator, PROGRAM_SHOWN_CAUSE);
    if (words != NULL && !calculator_has_error(calculator)) {
        const bool is_about_zero =
            calculator->machine.ram[PROGRAM_SHOWN_CAUSE] == PROGRAM_ABOUT_ZERO;
        snprintf(warning.text, sizeof warning.text, is_about_zero ? "%s %s" : "%s", words,
                 is_about_zero
                     ? number_bound_text(calculator, calculator_value(calculator).real).text
                     : "");
    }
    return warning;
}

DisplayText calculator_marked_display(const Calculator *calculator) {
    const DisplayText plain = calculator_display(calculator);
    DisplayText marked;
    snprintf(marked.text, sizeof marked.text, "%s%.*s",
             calculator_warning(calculator).text[0] != '\0' ? WARNING_MARK : "",
             (int)(sizeof marked.text - sizeof WARNING_MARK), plain.text);
    return marked;
}
