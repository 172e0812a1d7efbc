// c64calc call: one ROM routine, on one pair of images or on two side by side.

#include "calc/driver/builtin.h"
#include "ui/workbench/integer.h"
#include "ui/workbench/measure.h"
#include "ui/workbench/operands.h"
#include "ui/workbench/workbench.h"

static int list_routines(void) {
    for (size_t i = 0; i < routine_count; i++) {
        const Routine *routine = &routines[i];
        printf("$%04X  %-16s  %-18s  %s", routine->address, routine->name,
               operands_synopsis(routine).text, routine->summary);
        for (const UsualName *usual = usual_names; usual < usual_names + usual_name_count;
             usual++) {
            if (usual->address == routine->address) {
                printf(" [%s]", usual->name);
            }
        }
        putchar('\n');
    }
    return STATUS_OK;
}

// An address outside the table is taken for a function of FAC, or of ARG and FAC. `name` must last.
static bool find_routine(const char *name, int operand_count, Routine *routine) {
    const Routine *known = routine_named(name);
    uint16_t address = 0;
    if (!known && (!address_read(name, &address) || pla_bank(0x37, address) == BANK_RAM ||
                   pla_bank(0x37, address) == BANK_IO)) {
        return false;
    }
    known = known ? known : routine_at(address);
    if (known) {
        *routine = *known;
    } else if (operand_count > 1) {
        *routine =
            (Routine){name, address, {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = f(ARG, FAC)"};
    } else {
        *routine = (Routine){name, address, {OPERAND_FAC}, OPERAND_FAC, "FAC = f(FAC)"};
    }
    return true;
}

static const char *const titles[ROWS] = {"result", "bytes", "cycles", "zero page"};

static void print_heading(const Routine *routine) {
    printf("%s ($%04X): %s\n", routine->name, routine->address, routine->summary);
}

static void print_one(const Routine *routine, const Measurement *measurement) {
    print_heading(routine);
    for (int row = 0; row < ROWS; row++) {
        printf("%-10s %s\n", titles[row], measurement->rows[row]);
    }
}

// The lists of zero page are too long to stand side by side.
static void print_both(const Routine *routine, const Measurement *ours, const Measurement *theirs) {
    print_heading(routine);
    printf("%-10s %-19s %s\n", "", "built-in", "other");
    for (int row = 0; row < ROW_ZERO_PAGE; row++) {
        printf("%-10s %-19s %s\n", titles[row], ours->rows[row], theirs->rows[row]);
    }
    printf("%-10s built-in: %s\n", titles[ROW_ZERO_PAGE], ours->rows[ROW_ZERO_PAGE]);
    printf("%-10s other:    %s\n", "", theirs->rows[ROW_ZERO_PAGE]);
}

static int call(const Routine *routine, const Operand operands[], const RomSet *roms,
                bool compares) {
    Measurement theirs = measure(roms, routine, operands);
    if (theirs.status == STATUS_BAD_INPUT) {
        return theirs.status;
    }
    if (!compares) {
        print_one(routine, &theirs);
        return theirs.status;
    }
    Measurement ours = measure(&builtin_roms, routine, operands);
    if (ours.status != STATUS_BAD_INPUT) {
        print_both(routine, &ours, &theirs);
    }
    return ours.status > theirs.status ? ours.status : theirs.status;
}

static int run(Arguments arguments) {
    bool as_bytes = false;
    bool compares = false;
    bool lists = false;
    RomOptions rom_options = {0};
    const Option options[] = {
        {"--bytes", .flag = &as_bytes},
        {"--compare", .flag = &compares},
        {"--list", .flag = &lists},
        ROM_OPTIONS(&rom_options),
        {0},
    };
    Problem problem;
    if (!arguments_parse(&arguments, options, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (lists) {
        return arguments.count ? report_usage("--list takes no routine") : list_routines();
    }
    if (arguments.count == 0) {
        return report_usage("call needs a routine and its operands, such as MULT 6 7");
    }
    if (compares && !rom_options_given(&rom_options)) {
        return report_usage("--compare needs other images to compare with, such as --roms DIR");
    }
    const char *name = *arguments.items++;
    arguments.count--;
    Routine routine;
    if (!find_routine(name, arguments.count, &routine)) {
        return report("'%s' is neither a routine (see c64calc call --list) nor an address in ROM, "
                      "such as 0xBA28 or, in quotes, '$BA28'",
                      name);
    }
    static RomSet roms;
    if (!rom_options_load(&rom_options, &roms, &problem)) {
        return report("%s", problem.text);
    }
    Operand operands[MOST_OPERANDS];
    int status = operands_read(&routine, arguments, as_bytes, operands);
    return status == STATUS_OK ? call(&routine, operands, &roms, compares) : status;
}

const Command call_command = {
    .name = "call",
    .synopsis = "NAME VALUE...",
    .summary = "Call one ROM routine, by name or address",
    .options = "  --list           list the routines, with their operands and other names\n"
               "  --bytes          each float operand is five hex bytes\n"
               "  --compare        show the built-in ROM beside the other images\n",
    .takes_roms = true,
    .run = run,
};
