// c64calc units: the table of units.
#include "calc/script/units/table.h"
#include "ui/command/command.h"

// Pads by characters, since a symbol need not be ASCII.
static void print_cell(const char *text, int width) {
    for (Text rest = text_of(text); text_take(&rest) != NO_CHARACTER;) {
        width--;
    }
    printf("%s%*s", text, width > 0 ? width + 2 : 2, "");
}

static void print_names(const char *symbols, const char *names) {
    char both[256];
    snprintf(both, sizeof both, "%s%s%s", symbols, *symbols && *names ? " " : "", names);
    fputs("  ", stdout);
    print_cell(both, 34);
}

static void print_unit(const Unit *unit) {
    print_names(unit->symbols, unit->names);
    fputs(unit_is_base(unit) ? "a base unit" : unit->definition, stdout);
    if (unit->zero[0] != '\0') {
        printf(", from %s", unit->zero);
    }
    if (unit->prefixes[0] != '\0') {
        printf(" [%s]", unit->prefixes);
    }
    printf("%s%s\n", unit->remark[0] != '\0' ? ": " : "", unit->remark);
}

static void print_heading(const char *heading, const char **last) {
    if (strcmp(heading, *last) != 0) {
        printf("\n%s\n", heading);
    }
    *last = heading;
}

static int list_units(Arguments arguments) {
    Problem problem;
    if (!arguments_parse(&arguments, (Option[]){{0}}, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (arguments.count > 0) {
        return report_usage("units takes no arguments; to convert, write c64calc 10 km to mi");
    }

    puts("Convert as in 10 km to mi. In a definition, all after the / divides.\n"
         "A unit takes the prefixes that share its word in brackets.");
    const char *heading = "";
    for (const Unit *unit = units; unit < units + unit_count; unit++) {
        if (!unit_is_refused(unit)) {
            print_heading(unit->kind, &heading);
            print_unit(unit);
        }
    }
    for (const Prefix *prefix = prefixes; prefix < prefixes + prefix_count; prefix++) {
        print_heading(prefix->kind, &heading);
        print_names(prefix->symbols, prefix->names);
        printf("%s [%s]\n", prefix->factor, prefix->classes);
    }
    return STATUS_OK;
}

const Command units_command = {
    .name = "units",
    .synopsis = "",
    .summary = "List the units that conversions know",
    .run = list_units,
};
