#include "ui/session/call_log.h"

#include <string.h>

#include "calc/driver/rom_symbols.h"

static void note_accumulators(CallLog *call_log, const Routine *routine) {
    const Machine *machine = call_log->machine;
    memcpy(call_log->fac.bytes, &machine->ram[ROM_FAC_EXPONENT], UNPACKED_SIZE);
    memcpy(call_log->arg.bytes, &machine->ram[ROM_ARG_EXPONENT], UNPACKED_SIZE);
    call_log->fac.value = float_in_fac(machine);
    call_log->arg.value = float_in_arg(machine);
    call_log->left_by = routine;
}

void call_log_start(CallLog *call_log, const Machine *machine) {
    call_log->machine = machine;
    call_log->cause = NULL;
    call_log->cycles = 0;
    call_log->rom_cycles = 0;
    call_log->call_count = 0;
    call_log->routine_count = 0;
    note_accumulators(call_log, NULL);
}

static void add_to_totals(CallLog *call_log, const RomCall *call) {
    RoutineTotal *totals = call_log->totals;
    int at = 0;
    while (at < call_log->routine_count && totals[at].routine != call->routine) {
        at++;
    }
    if (at == MOST_ROUTINES) {
        return;
    }
    if (at == call_log->routine_count) {
        totals[call_log->routine_count++] = (RoutineTotal){.routine = call->routine};
    }
    RoutineTotal total = {call->routine, totals[at].count + 1, totals[at].cycles + call->cycles};
    for (; at > 0 && totals[at - 1].cycles < total.cycles; at--) {
        totals[at] = totals[at - 1];
    }
    totals[at] = total;
}

void call_log_note_call(void *context, const RomCall *call) {
    CallLog *call_log = context;
    if (call_log->call_count < MOST_CALLS_KEPT) {
        call_log->calls[call_log->call_count] = *call;
    }
    call_log->call_count++;
    add_to_totals(call_log, call);
    call_log->rom_cycles += call->cycles;
    if (call->routine->gives == OPERAND_FAC) {
        note_accumulators(call_log, call->routine);
    }
}
