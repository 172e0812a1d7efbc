#include "tests/calc/prelude/subjects.h"

#include <string.h>

void operands_start(Operands *operands) {
    *operands = (Operands){0};
    for (int i = 0; i < MOST_PARAMETERS; i++) {
        mpfr_init2(operands->values[i], 400);
        mpfr_set_zero(operands->values[i], 1);
    }
}

void operands_free(Operands *operands) {
    for (int i = 0; i < MOST_PARAMETERS; i++) {
        mpfr_clear(operands->values[i]);
    }
}

void add_operand(Operands *operands, const char *format, ...) {
    char *end = stpcpy(operands->text + strlen(operands->text), operands->count > 0 ? "; " : "");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(end, sizeof operands->text - (size_t)(end - operands->text), format, arguments);
    va_end(arguments);
    real_of_text(operands->values[operands->count++], end);
}

void add_between(Operands *operands, Random *random, double low, double high) {
    add_operand(operands, "%.9g", random_real(random, low, high));
}

void add_in_decades(Operands *operands, Random *random, int sign, int low, int high) {
    const double digits = sign * random_real(random, 1, 9.99);
    add_operand(operands, "%.6fe%d", digits, (int)random_between(random, low, high));
}
