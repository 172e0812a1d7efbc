#include <inttypes.h>

#include "calc/driver/conversions.h"
#include "ui/view/pages.h"
#include "ui/view/styles.h"

enum { PAL_CYCLES_PER_SECOND = 985248, OPERAND_COLUMN = 7, CYCLES_WIDTH = 9 };

// Up to this many calls are listed without a summary.
enum { FEW_CALLS = 8 };

static void write_map(Sheet *sheet, const char *when, uint8_t port) {
    static const char *const names[] = {
        [BANK_RAM] = "RAM",          [BANK_BASIC] = "BASIC", [BANK_KERNAL] = "KERNAL",
        [BANK_CHARACTERS] = "chars", [BANK_IO] = "I/O",
    };
    Pen *pen = sheet_row(sheet, STYLE_TEXT);
    pen_print(pen, "%s", when);
    sheet_tab(sheet, 12, STYLE_VALUE);
    pen_print(pen, "$%02X  %-7s%-7s%s", port, names[pla_bank(port, BASIC_START)],
              names[pla_bank(port, IO_START)], names[pla_bank(port, KERNAL_START)]);
}

static void write_maps(Sheet *sheet, const Machine *machine, const CallLog *call_log) {
    pen_print(sheet_row(sheet, STYLE_HEADING), "Memory map  $01  $A000  $D000  $E000");
    write_map(sheet, "now", machine_peek(machine, PORT_DATA));
    if (call_log->call_count > 0) {
        write_map(sheet, "in a call", call_log->calls[0].port);
    } else {
        sheet_row(sheet, STYLE_TEXT);
    }
}

static void write_accumulator(Sheet *sheet, const char *name, const Accumulator *accumulator) {
    Pen *pen = sheet_row(sheet, STYLE_NAME);
    pen_print(pen, "%s", name);
    pen->style = STYLE_TEXT;
    for (int i = 0; i < UNPACKED_SIZE; i++) {
        pen_print(pen, " %02X", accumulator->bytes[i]);
    }
    pen->style = STYLE_VALUE;
    pen_print(pen, "%*s", pen->end - pen->column, float_digits(accumulator->value).text);
}

static void write_accumulators(Sheet *sheet, const CallLog *call_log) {
    Pen *pen = sheet_row(sheet, STYLE_HEADING);
    if (call_log->left_by) {
        pen_print(pen, "Accumulators after %s", call_log->left_by->name);
    } else {
        pen_print(pen, "Accumulators at rest");
    }
    write_accumulator(sheet, "FAC", &call_log->fac);
    write_accumulator(sheet, "ARG", &call_log->arg);
}

static void write_cost(Sheet *sheet, uint64_t cycles) {
    sheet_tab(sheet, 18, STYLE_VALUE);
    pen_print(&sheet->pen, "%8.1f ms%*" PRIu64, 1000.0 * (double)cycles / PAL_CYCLES_PER_SECOND,
              CYCLES_WIDTH, cycles);
}

static void write_call(Sheet *sheet, const RomCall *call) {
    char text[sizeof call->operands + sizeof call->result + 4];
    snprintf(text, sizeof text, "%s%s-> %s", call->operands, *call->operands ? " " : "",
             call->result);
    pen_print(sheet_row(sheet, STYLE_NAME), "%s ", call->routine->name);
    sheet_tab(sheet, OPERAND_COLUMN, STYLE_TEXT);
    sheet_wrap(sheet, OPERAND_COLUMN, text);
    snprintf(text, sizeof text, "%" PRIu64, call->cycles);
    sheet_end_row_with(sheet, STYLE_VALUE, text);
}

static void write_calls(Sheet *sheet, const CallLog *call_log) {
    int count = call_log->call_count;
    for (int i = 0; i < count && i < MOST_CALLS_KEPT; i++) {
        write_call(sheet, &call_log->calls[i]);
    }
    if (count > MOST_CALLS_KEPT) {
        pen_print(sheet_row(sheet, STYLE_TEXT), "and %d more", count - MOST_CALLS_KEPT);
    }
}

static void write_totals(Sheet *sheet, const CallLog *call_log) {
    if (!call_log->cause) {
        sheet_row(sheet, STYLE_TEXT);
        sheet_wrap(sheet, 0, "Press a key to see the ROM calls that it makes.");
        return;
    }
    int count = call_log->call_count;
    pen_print(sheet_row(sheet, STYLE_HEADING), "Last key: %-11son a C64   cycles", call_log->cause);
    pen_print(sheet_row(sheet, STYLE_TEXT), "in all");
    write_cost(sheet, call_log->cycles);
    pen_print(sheet_row(sheet, STYLE_TEXT), "in %d ROM call%s", count, count == 1 ? "" : "s");
    write_cost(sheet, call_log->rom_cycles);
    if (count <= FEW_CALLS) {
        write_calls(sheet, call_log);
        return;
    }
    for (int i = 0; i < call_log->routine_count; i++) {
        const RoutineTotal *total = &call_log->totals[i];
        pen_print(sheet_row(sheet, STYLE_NAME), "%5d %s", total->count, total->routine->name);
        write_cost(sheet, total->cycles);
    }
}

static void write_part(Sheet *sheet, const Calculator *calculator, const char *name, Number part) {
    pen_print(sheet_row(sheet, STYLE_HEADING), "%s", name);
    sheet_end_row_with(sheet, STYLE_VALUE, number_text(calculator, part).text);
    pen_print(sheet_row(sheet, STYLE_TEXT), "error bound");
    sheet_end_row_with(sheet, STYLE_VALUE, number_bound_text(calculator, part).text);
}

// A number that is still being clicked has no value yet, and `basic` has no bounds.
static void write_value(Sheet *sheet, const Calculator *calculator) {
    if (calculator_has_error(calculator) || calculator_stage(calculator) == STAGE_TYPING ||
        settings_read(calculator).arithmetic == ARITHMETIC_BASIC) {
        return;
    }
    const Complex value = calculator_value(calculator);
    write_part(sheet, calculator, "Value", value.real);
    if (!complex_is_exactly_real(value)) {
        write_part(sheet, calculator, "Times i", value.imaginary);
    }
    sheet_row(sheet, STYLE_TEXT);
}

void write_inspector(Sheet *sheet, const App *app) {
    const CallLog *call_log = &app->session.call_log;
    sheet->width = PANE_COLUMNS - 2; // its figures stand in columns
    write_value(sheet, &app->session.calculator);
    write_totals(sheet, call_log);
    sheet_row(sheet, STYLE_TEXT);
    write_maps(sheet, &app->session.calculator.machine, call_log);
    sheet_row(sheet, STYLE_TEXT);
    write_accumulators(sheet, call_log);
    if (call_log->call_count > FEW_CALLS) {
        sheet_row(sheet, STYLE_TEXT);
        pen_print(sheet_row(sheet, STYLE_HEADING), "Call by call");
        write_calls(sheet, call_log);
    }
}
