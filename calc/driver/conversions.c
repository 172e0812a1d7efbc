#include "calc/driver/conversions.h"

#include <stdio.h>
#include <string.h>

#include "calc/program/program.h"

enum { MOST_CYCLES = 1000000, SMALLEST_PLAIN = -4, LARGEST_PLAIN = 19 };

// Runs one of the routines of math/printing.asm. An error would go back to the event loop.
static bool convert(Machine *scratch, const Calculator *calculator, uint16_t routine,
                    Number number) {
    *scratch = calculator->machine;
    memset(scratch->watches, 0, sizeof scratch->watches);
    machine_watch(scratch, PROGRAM_NEXT_EVENT);
    memcpy(&scratch->ram[PROGRAM_RIGHT], &number, sizeof number);
    machine_enter(scratch, routine);
    Stop stop = STOP_WATCH;
    do {
        stop = machine_run(scratch, MOST_CYCLES);
    } while (stop == STOP_WATCH && machine_shows_rom(scratch, scratch->cpu.pc));
    return stop == STOP_RETURN;
}

static NumberText printed(const Calculator *calculator, uint16_t routine, Number number) {
    NumberText written = {""};
    Machine scratch;
    if (!convert(&scratch, calculator, routine, number)) {
        return written;
    }
    const char *digits = (const char *)&scratch.ram[PROGRAM_DIGITS];
    int count = PROGRAM_DIGIT_COUNT;
    while (count > 1 && digits[count - 1] == '0') {
        count--;
    }
    const int power = (int16_t)machine_peek_word(&scratch, PROGRAM_DIGITS_EXPONENT);
    const char *sign = scratch.ram[PROGRAM_DIGITS_ARE_NEGATIVE] ? "-" : "";
    const bool is_plain = power >= SMALLEST_PLAIN && power <= LARGEST_PLAIN;
    if (is_plain && power < 0) {
        snprintf(written.text, sizeof written.text, "%s%.*s%.*s", sign, 1 - power, "0.000", count,
                 digits);
        return written;
    }
    const int whole = is_plain ? power + 1 : 1;
    const int places = count > whole ? count - whole : 0;
    const int length = snprintf(written.text, sizeof written.text, "%s%.*s%s%.*s", sign, whole,
                                digits, places > 0 ? "." : "", places, digits + whole);
    if (!is_plain) {
        snprintf(written.text + length, sizeof written.text - (size_t)length, "E%+03d", power);
    }
    return written;
}

NumberText number_text(const Calculator *calculator, Number number) {
    return printed(calculator, PROGRAM_PRINT_CARRIED, number);
}

NumberText number_bound_text(const Calculator *calculator, Number number) {
    return printed(calculator, PROGRAM_PRINT_BOUND, number);
}

NumberText number_as_operand(const Calculator *calculator, Number number) {
    const NumberText plain = number_text(calculator, number);
    if (number_is_exact(number)) {
        return plain;
    }
    const bool is_negative = plain.text[0] == '-';
    NumberText written;
    snprintf(written.text, sizeof written.text, "%swithin(%.30s; %.12s)", is_negative ? "-" : "",
             plain.text + is_negative, number_bound_text(calculator, number).text);
    return written;
}

const char *times_imaginary_unit(const Calculator *calculator) {
    const VariableNames *names = &calculator->variables;
    static const char *const units[] = {"i", "j"};
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        if (variable_lookup(names, units[i]) == NO_VARIABLE &&
            function_lookup(names, units[i]) == NO_FUNCTION) {
            return units[i];
        }
    }
    return "*(1∠90°)";
}

typedef NumberText PartWriter(const Calculator *calculator, Number number);

static ComplexText both_parts(const Calculator *calculator, Complex value, PartWriter *write) {
    ComplexText written;
    char *end = stpcpy(written.text, write(calculator, value.real).text);
    if (complex_has_imaginary(value)) {
        const NumberText imaginary = write(calculator, value.imaginary);
        end = stpcpy(stpcpy(end, imaginary.text[0] == '-' ? "" : "+"), imaginary.text);
        stpcpy(end, times_imaginary_unit(calculator));
    }
    return written;
}

ComplexText complex_text(const Calculator *calculator, Complex value) {
    return both_parts(calculator, value, number_text);
}

ComplexText complex_as_operand(const Calculator *calculator, Complex value) {
    return both_parts(calculator, value, number_as_operand);
}

bool number_to_float(const Calculator *calculator, Number number, Float *nearest) {
    Machine scratch;
    const bool fits = convert(&scratch, calculator, PROGRAM_NEAREST_FLOAT, number);
    *nearest = float_peek(&scratch, PROGRAM_RESULT);
    return fits;
}
