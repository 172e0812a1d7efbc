// Reads the calculation so far from the program's memory.
#include <ctype.h>
#include <string.h>

#include "calc/driver/conversions.h"

static char *write_code(char *end, uint8_t code) {
    const char character = (char)(code & ~PROGRAM_ENDS_VALUE);
    return stpcpy(end, character == PROGRAM_DEGREE_SIGN ? "°" : (char[]){character, '\0'});
}

ExpressionText calculator_expression(const Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    ExpressionText expression = {{0}};
    char *end = expression.text;
    for (int i = 0; i < ram[PROGRAM_EXPRESSION_LENGTH]; i++) {
        end = write_code(end, ram[PROGRAM_EXPRESSION + i]);
    }
    return expression;
}

static Number kept_value(const uint8_t *ram, int place) {
    Number value;
    for (int byte = 0; byte < PROGRAM_NUMBER_SIZE; byte++) {
        ((uint8_t *)&value)[byte] =
            ram[PROGRAM_EXPRESSION_VALUES + byte * PROGRAM_MOST_VALUES + place];
    }
    return value;
}

// Of the number that the text ends in, without its sign.
static char *start_of_number(const char *text, char *end) {
    while (end > text && (isdigit((unsigned char)end[-1]) || end[-1] == '.')) {
        end--;
        if (end - text > 2 && end[-2] == 'E' && isdigit((unsigned char)end[-3]) &&
            (end[-1] == '+' || end[-1] == '-')) {
            end -= 2;
        }
    }
    return end;
}

bool calculator_formula(const Calculator *calculator, FormulaText *formula) {
    const uint8_t *ram = calculator->machine.ram;
    char *end = stpcpy(formula->text, "");
    for (int i = 0, place = 0; i < ram[PROGRAM_EXPRESSION_LENGTH]; i++) {
        const uint8_t code = ram[PROGRAM_EXPRESSION + i];
        end = write_code(end, code);
        if (!(code & PROGRAM_ENDS_VALUE)) {
            continue;
        }
        if (place == PROGRAM_MOST_VALUES || !number_is_sound(kept_value(ram, place))) {
            return false;
        }
        const NumberText number = number_as_operand(calculator, kept_value(ram, place++));
        end = stpcpy(start_of_number(formula->text, end), number.text + (number.text[0] == '-'));
    }
    return strncmp(formula->text, "..", 2) != 0;
}
