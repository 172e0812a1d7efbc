#include "ui/workbench/value.h"

#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/driver/rom_symbols.h"
#include "calc/script/runner.h"
#include "emu/boot.h"
#include "ui/command/report.h"
#include "ui/workbench/invoke.h"

bool value_reader_start(ValueReader *reader, const RomSet *roms, Problem *problem) {
    reader->has_calculator = false;
    return machine_boot(&reader->booted, roms, problem);
}

static Value mistake(const char *text, const char *cause) {
    report("'%s': %s", text_excerpt(text_of(text)).text, cause);
    return (Value){.status = STATUS_BAD_INPUT, .failure = "?SYNTAX"};
}

static Value error(const char *text, const char *error_text) {
    Value failed = mistake(text, error_text);
    failed.status = STATUS_FAILED;
    snprintf(failed.failure, sizeof failed.failure, "%.31s", error_text);
    return failed;
}

static void warn_of_zero(const char *text) {
    report("'%s' is too small for a float, and becomes 0", text_excerpt(text_of(text)).text);
}

static Value of_number(ValueReader *reader, const char *text) {
    Operand operand = {0};
    if (strlen(text) > LONGEST_NUMBER) {
        return mistake(text, "a number may have at most 250 characters");
    }
    snprintf(operand.text, sizeof operand.text, "%s", text);
    Machine *machine = &reader->scratch;
    *machine = reader->booted;
    Invocation call = invoke(machine, routine_at(ROM_STRFAC), &operand);
    if (call.end == END_RETURN) { // Rounding may yet overflow.
        Monitor monitor = monitor_attach(machine);
        call.end = monitor_call(&monitor, ROM_ROUND, INVOKE_CYCLES);
        call.problem = monitor.problem;
    }
    if (call.end != END_RETURN) {
        return (call.end == END_ROM_ERROR ? error : mistake)(text, call.problem.text);
    }
    Value value = {.value = float_in_fac(machine), .plain = text};
    if (value.value.bytes[0] == 0 && strcspn(text, "123456789") < strcspn(text, "eE")) {
        warn_of_zero(text);
    }
    return value;
}

static bool uses_answer(const char *text) {
    static const VariableNames no_variables;
    Reading reading;
    script_read(text_of(text), &(ScriptContext){SCRIPT_CALCULATION, .variables = &no_variables},
                &reading);
    bool is_used = false;
    for (size_t i = 0; i < reading.count; i++) {
        is_used |= reading.steps[i].key == KEY_ANS;
    }
    reading_free(&reading);
    return is_used && !reading.has_mistake;
}

static Value of_result(const Calculator *calculator, const char *text) {
    if (complex_has_imaginary(calculator_value(calculator))) {
        return mistake(text, "a float cannot hold a complex value");
    }
    const Number result = calculator_value(calculator).real;
    Value value = {0};
    if (!number_to_float(calculator, result, &value.value)) {
        return error(text, rom_error_text(ROM_OVERFLOW));
    }
    if (value.value.bytes[0] == 0 && result.high.bytes[0] != 0) {
        warn_of_zero(text);
    }
    return value;
}

static Value of_formula(ValueReader *reader, const char *text) {
    Diagnostic diagnostic;
    if (uses_answer(text)) {
        return mistake(text, "there is no earlier result to go on from");
    }
    Problem problem;
    if (!reader->has_calculator &&
        !calculator_start(&reader->fresh_calculator, &reader->booted.roms, &problem)) {
        return mistake(text, problem.text);
    }
    reader->has_calculator = true;
    Calculator *calculator = &reader->calculator;
    *calculator = reader->fresh_calculator;
    LineOutcome outcome = script_run(calculator, text_of(text), SCRIPT_CALCULATION, &diagnostic);
    bool only_sets = outcome == LINE_DONE && calculator_last_key(calculator) != KEY_EQUALS;
    switch (only_sets ? LINE_BLANK : outcome) {
    case LINE_DONE: return of_result(calculator, text);
    case LINE_BLANK: return mistake(text, "expected a number or a formula");
    case LINE_ERROR: return error(text, calculator_display(calculator).text);
    case LINE_BROKE_DOWN: return mistake(text, calculator->failure.text);
    default: return mistake(text, diagnostic.cause);
    }
}

Value value_take(ValueReader *reader, Arguments *arguments) {
    const char *text = *arguments->items++;
    arguments->count--;
    if (decimal_is_plain(text)) {
        return of_number(reader, text);
    }
    // Such as "88 10 60 00 00" would otherwise get a diagnostic about digit groups.
    Float bytes;
    if (float_from_hex(text, &bytes)) {
        return mistake(text, "these look like the bytes of a float, which need --bytes");
    }
    return of_formula(reader, text);
}

Value value_take_bytes(Arguments *arguments) {
    const char *first = arguments->items[0];
    Value value = {0};
    int taken = 1;
    if (!float_from_hex(first, &value.value)) {
        // Bytes that were not quoted arrive one by one.
        char joined[64] = "";
        for (taken = 0; taken < FLOAT_SIZE && taken < arguments->count &&
                        strlen(arguments->items[taken]) <= sizeof "0xFF,";
             taken++) {
            size_t length = strlen(joined);
            snprintf(joined + length, sizeof joined - length, "%s%s", taken ? " " : "",
                     arguments->items[taken]);
        }
        if (!float_from_hex(joined, &value.value)) {
            value = mistake(taken ? joined : first,
                            "expected five hex bytes in single quotes, such as '88 0A 60 00 00'");
        }
        taken = taken ? taken : 1;
    }
    arguments->items += taken;
    arguments->count -= taken;
    return value;
}

RomOperandText value_digits(ValueReader *reader, Float value) {
    reader->scratch = reader->booted;
    invoke(&reader->scratch, routine_at(ROM_MEMFAC),
           &(Operand){.floats = {value}, .float_count = 1});
    return invoke_facstr(&reader->scratch);
}
