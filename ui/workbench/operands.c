#include "ui/workbench/operands.h"

#include <inttypes.h>
#include <string.h>

#include "calc/driver/builtin.h"
#include "ui/command/report.h"
#include "ui/workbench/integer.h"
#include "ui/workbench/value.h"

static const struct {
    const char *word;
    int64_t least, most; // both 0 unless it is an integer
} places[] = {
    [OPERAND_NONE] = {.word = ""},
    [OPERAND_FAC] = {.word = "FAC"},
    [OPERAND_ARG] = {.word = "ARG"},
    [OPERAND_MEMORY] = {.word = "MEM"},
    [OPERAND_POLYNOMIAL] = {.word = "COEFFICIENT..."},
    [OPERAND_STRING] = {.word = "TEXT"},
    [OPERAND_TXTPTR] = {.word = "TEXT"},
    [OPERAND_POINTED] = {.word = "MEM"},
    [OPERAND_COUNTED_TEXT] = {.word = "TEXT"},
    [OPERAND_INT8_A] = {"INTEGER", INT8_MIN, INT8_MAX},
    [OPERAND_UINT8_Y] = {"INTEGER", 0, UINT8_MAX},
    [OPERAND_INT16_AY] = {"INTEGER", INT16_MIN, INT16_MAX},
    [OPERAND_UINT16_AY] = {"INTEGER", 0, UINT16_MAX},
    [OPERAND_UINT24_YXA] = {"INTEGER", 0, 0xFFFFFF},
    [OPERAND_INT16_MANTISSA] = {"INTEGER", INT16_MIN, INT16_MAX},
    [OPERAND_UINT16_MANTISSA] = {"INTEGER", 0, UINT16_MAX},
    [OPERAND_INT32_MANTISSA] = {"INTEGER", INT32_MIN, UINT32_MAX},
};

typedef struct {
    const Routine *routine;
    Arguments arguments;
    bool as_bytes;
    ValueReader *values;
} ReaderState;

Synopsis operands_synopsis(const Routine *routine) {
    Synopsis synopsis;
    snprintf(synopsis.text, sizeof synopsis.text, "%s%s%s", places[routine->takes[0]].word,
             routine->takes[1] == OPERAND_NONE ? "" : " ", places[routine->takes[1]].word);
    return synopsis;
}

static int wrong_count(const Routine *routine, const char *how) {
    return report("too %s operands; usage: c64calc call %s %s", how, routine->name,
                  operands_synopsis(routine).text);
}

static int read_floats(ReaderState *reading, int most, Operand *operand) {
    while (reading->arguments.count > 0 && operand->float_count < most) {
        Value value = reading->as_bytes ? value_take_bytes(&reading->arguments)
                                        : value_take(reading->values, &reading->arguments);
        if (value.status != STATUS_OK) {
            return value.status;
        }
        operand->floats[operand->float_count++] = value.value;
    }
    return STATUS_OK;
}

static int read_operand(ReaderState *reading, RomOperand place, Operand *operand) {
    if (reading->arguments.count == 0) {
        return wrong_count(reading->routine, "few");
    }
    bool is_text = place == OPERAND_TXTPTR || place == OPERAND_COUNTED_TEXT;
    if (!is_text && places[place].most == 0) {
        return read_floats(reading, place == OPERAND_POLYNOMIAL ? MOST_COEFFICIENTS : 1, operand);
    }
    const char *text = *reading->arguments.items++;
    reading->arguments.count--;
    if (is_text) {
        if (snprintf(operand->text, sizeof operand->text, "%s", text) > LONGEST_NUMBER) {
            return report("the text may have at most %d characters", LONGEST_NUMBER);
        }
    } else if (!integer_read(text, &operand->integer) || operand->integer < places[place].least ||
               operand->integer > places[place].most) {
        return report("%s takes an integer from %" PRId64 " to %" PRId64 ", not '%s'",
                      reading->routine->name, places[place].least, places[place].most, text);
    }
    return STATUS_OK;
}

int operands_read(const Routine *routine, Arguments arguments, bool as_bytes,
                  Operand operands[MOST_OPERANDS]) {
    static ValueReader values;
    Problem problem;
    if (!value_reader_start(&values, &builtin_roms, &problem)) {
        return report("%s", problem.text);
    }
    ReaderState reading = {routine, arguments, as_bytes, &values};
    memset(operands, 0, MOST_OPERANDS * sizeof *operands);
    for (int i = 0; i < MOST_OPERANDS && routine->takes[i] != OPERAND_NONE; i++) {
        int status = read_operand(&reading, routine->takes[i], &operands[i]);
        if (status != STATUS_OK) {
            return status;
        }
    }
    return reading.arguments.count > 0 ? wrong_count(routine, "many") : STATUS_OK;
}
