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

void calculator_keep_value(Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    int place = 0;
    for (int i = 0; i < ram[PROGRAM_EXPRESSION_LENGTH]; i++) {
        place += (ram[PROGRAM_EXPRESSION + i] & PROGRAM_ENDS_VALUE) != 0;
    }
    if (place < EXPRESSION_VALUES) {
        memcpy(&calculator->expression_values[place], &ram[PROGRAM_RIGHT], sizeof(Number));
    }
}

// Finds the start of the number that ends the text, after its sign.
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
    const Number *values = calculator->expression_values;
    char *end = stpcpy(formula->text, "");
    for (int i = 0, place = 0; i < ram[PROGRAM_EXPRESSION_LENGTH]; i++) {
        const uint8_t code = ram[PROGRAM_EXPRESSION + i];
        end = write_code(end, code);
        if (!(code & PROGRAM_ENDS_VALUE)) {
            continue;
        }
        if (place == EXPRESSION_VALUES || !number_is_sound(values[place])) {
            return false;
        }
        const NumberText number = number_as_operand(calculator, values[place++]);
        end = stpcpy(start_of_number(formula->text, end), number.text + (number.text[0] == '-'));
        if (i + 1 < ram[PROGRAM_EXPRESSION_LENGTH] && ram[PROGRAM_EXPRESSION + i + 1] == 'i') {
            end = stpcpy(end, times_imaginary_unit(calculator));
            i++;
        }
    }
    return strncmp(formula->text, "..", 2) != 0;
}
