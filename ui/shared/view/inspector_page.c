#include <inttypes.h>

#include "calc/rom_symbols.h"
#include "ui/shared/view/pages.h"
#include "ui/shared/view/styles.h"

enum { PAL_CYCLES_PER_SECOND = 985248, REGISTER_BYTES = 6 };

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

static void write_maps(Sheet *sheet, const Machine *machine, const Activity *activity) {
    pen_print(sheet_row(sheet, STYLE_HEADING), "Memory map  $01  $A000  $D000  $E000");
    write_map(sheet, "now", machine_peek(machine, PORT_DATA));
    if (activity->call_count > 0) {
        write_map(sheet, "in a call", activity->calls[0].port);
    } else {
        sheet_row(sheet, STYLE_TEXT);
    }
}

static void write_register(Sheet *sheet, const char *name, const uint8_t *bytes, Float value) {
    Pen *pen = sheet_row(sheet, STYLE_HEADING);
    pen_print(pen, "%s", name);
    pen->style = STYLE_TEXT;
    for (int i = 0; i < REGISTER_BYTES; i++) {
        pen_print(pen, " %02X", bytes[i]);
    }
    pen->style = STYLE_VALUE;
    pen_print(pen, "%*s", pen->end - pen->column, float_digits(value).text);
}

static void write_cost(Sheet *sheet, const char *what, uint64_t cycles) {
    Pen *pen = sheet_row(sheet, STYLE_TEXT);
    pen_print(pen, "%-10s", what);
    pen->style = STYLE_VALUE;
    pen_print(pen, "%9" PRIu64 " cycles %8.1f ms", cycles,
              1000.0 * (double)cycles / PAL_CYCLES_PER_SECOND);
}

static void write_call(Sheet *sheet, const RomCall *call) {
    Pen *pen = sheet_row(sheet, STYLE_NAME);
    pen_print(pen, "%-10s", call->routine->name);
    pen->style = STYLE_TEXT;
    pen_print(pen, "%9" PRIu64 " cycles %11s", call->cycles, "");
    pen->column -= 5;
    pen_print(pen, "$%04X", call->routine->address);

    char text[sizeof call->operands + sizeof call->result + 4];
    snprintf(text, sizeof text, "%s%s-> %s", call->operands, *call->operands ? " " : "",
             call->result);
    sheet_row(sheet, STYLE_VALUE);
    sheet_tab(sheet, 2, STYLE_VALUE);
    sheet_wrap(sheet, 2, text);
}

static void write_activity(Sheet *sheet, const Activity *activity) {
    if (!activity->cause) {
        sheet_row(sheet, STYLE_TEXT);
        sheet_wrap(sheet, 0, "Press a key to see the ROM calls that it makes.");
        return;
    }
    pen_print(sheet_row(sheet, STYLE_HEADING), "Last key: %-20son a C64", activity->cause);
    write_cost(sheet, "in all", activity->cycles);
    write_cost(sheet, "in the ROM", activity->rom_cycles);
    sheet_row(sheet, STYLE_TEXT);
    pen_print(sheet_row(sheet, STYLE_HEADING), "ROM calls: %d", activity->call_count);
    for (int i = 0; i < activity->call_count && i < MOST_CALLS_KEPT; i++) {
        write_call(sheet, &activity->calls[i]);
    }
    if (activity->call_count > MOST_CALLS_KEPT) {
        pen_print(sheet_row(sheet, STYLE_TEXT), "and %d more",
                  activity->call_count - MOST_CALLS_KEPT);
    }
}

void write_inspector(Sheet *sheet, const App *app) {
    const Machine *machine = &app->desk.calculator.machine;
    write_maps(sheet, machine, &app->desk.activity);
    sheet_row(sheet, STYLE_TEXT);
    write_register(sheet, "FAC", &machine->ram[ROM_FAC_EXPONENT], float_in_fac(machine));
    write_register(sheet, "ARG", &machine->ram[ROM_ARG_EXPONENT], float_in_arg(machine));
    sheet_row(sheet, STYLE_TEXT);
    write_activity(sheet, &app->desk.activity);
}
