#include "ui/workbench/measure.h"

#include <inttypes.h>
#include <string.h>

#include "calc/driver/rom_symbols.h"
#include "emu/boot.h"
#include "ui/command/report.h"

#define FILL(measurement, row, ...)                                                                \
    snprintf((measurement)->rows[row], sizeof(measurement)->rows[row], __VA_ARGS__)

// Finds writes that leave a byte as it was, by repeating the call with every byte inverted, but for
// those that the ROM relies on.
static void find_hidden_writes(Machine *machine, const Routine *routine, const Operand operands[],
                               bool changed[]) {
    const unsigned must_be_zero = ROM_ARG_EXPONENT - 1;
    for (unsigned i = PORT_DATA + 1; i < ZERO_PAGE_SIZE; i++) {
        bool is_kept = i == must_be_zero || (i >= ROM_CHRGET && i < ROM_RND_SEED + FLOAT_SIZE);
        machine->ram[i] ^= is_kept ? 0 : 0xFF;
    }
    Invocation again = invoke(machine, routine, operands);
    for (unsigned i = 0; i < ZERO_PAGE_SIZE && again.end == END_RETURN; i++) {
        changed[i] |= again.changed[i];
    }
}

static void describe_changes(Measurement *measurement, const bool changed[]) {
    char *text = measurement->rows[ROW_ZERO_PAGE];
    char *end = text;
    for (int i = 0; i < ZERO_PAGE_SIZE; i++) {
        bool follows = i > 0 && changed[i - 1];
        bool is_followed = i + 1 < ZERO_PAGE_SIZE && changed[i + 1];
        if (changed[i] && !follows) {
            end += sprintf(end, "%s$%02X", end == text ? "" : " ", i);
        } else if (changed[i] && !is_followed) {
            end += sprintf(end, "-$%02X", i);
        }
    }
    if (end == text) {
        FILL(measurement, ROW_ZERO_PAGE, "unchanged");
    }
}

static void describe_bytes(Measurement *measurement, const uint8_t *bytes, size_t count) {
    char *end = measurement->rows[ROW_BYTES];
    for (size_t i = 0; i < count; i++) {
        end += sprintf(end, "%s%02X", i ? " " : "", bytes[i]);
    }
}

static void describe_result(Measurement *measurement, Machine *machine, RomOperand place) {
    const uint8_t registers[] = {machine->cpu.a, machine->cpu.y};
    const uint8_t *text = &machine->ram[ROM_FACSTR_TEXT];
    RomOperandText result = rom_operand_text(machine, place);
    if (place == OPERAND_ARG) { // FACSTR prints only FAC.
        memcpy(&machine->ram[ROM_FAC_EXPONENT], &machine->ram[ROM_ARG_EXPONENT], FLOAT_SIZE + 1);
        machine->ram[ROM_FAC_GUARD] = 0;
    }
    switch (place) {
    case OPERAND_FAC:
    case OPERAND_ARG:
        describe_bytes(measurement, float_in_fac(machine).bytes, FLOAT_SIZE);
        result = invoke_facstr(machine);
        break;
    case OPERAND_STRING:
        describe_bytes(measurement, text, strnlen((const char *)text, 16) + 1);
        break;
    case OPERAND_INT8_A: describe_bytes(measurement, registers, 1); break;
    case OPERAND_INT32_MANTISSA:
        describe_bytes(measurement, &machine->ram[ROM_FAC_MANTISSA], 4);
        break;
    default: describe_bytes(measurement, registers, 2);
    }
    FILL(measurement, ROW_RESULT, "%s", result.text);
}

Measurement measure(const RomSet *roms, const Routine *routine, const Operand operands[]) {
    static Machine machine;
    static Machine second;
    Problem problem;
    if (!machine_boot(&machine, roms, &problem)) {
        return (Measurement){.status = report("%s", problem.text)};
    }
    second = machine;
    Invocation call = invoke(&machine, routine, operands);
    if (call.end != END_RETURN && call.end != END_ROM_ERROR) {
        return (Measurement){.status = report("%s", call.problem.text)};
    }

    Measurement measurement = {.status = call.end == END_RETURN ? STATUS_OK : STATUS_FAILED};
    if (call.end == END_RETURN) {
        describe_result(&measurement, &machine, routine->gives);
        find_hidden_writes(&second, routine, operands, call.changed);
    } else {
        FILL(&measurement, ROW_RESULT, "%s", call.problem.text);
        FILL(&measurement, ROW_BYTES, "none");
    }
    FILL(&measurement, ROW_CYCLES, "%" PRIu64, call.cycles);
    describe_changes(&measurement, call.changed);
    return measurement;
}
