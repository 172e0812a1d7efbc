#include "ui/shared/activity.h"

#include <string.h>

#include "calc/rom_symbols.h"

static void note_accumulators(Activity *activity, const Routine *routine) {
    const Machine *machine = activity->machine;
    memcpy(activity->fac.bytes, &machine->ram[ROM_FAC_EXPONENT], UNPACKED_SIZE);
    memcpy(activity->arg.bytes, &machine->ram[ROM_ARG_EXPONENT], UNPACKED_SIZE);
    activity->fac.value = float_in_fac(machine);
    activity->arg.value = float_in_arg(machine);
    activity->left_by = routine;
}

void activity_start(Activity *activity, const Machine *machine, const char *cause) {
    activity->machine = machine;
    activity->cause = cause;
    activity->cycles = 0;
    activity->rom_cycles = 0;
    activity->call_count = 0;
    note_accumulators(activity, NULL);
}

void activity_note_call(void *context, const RomCall *call) {
    Activity *activity = context;
    if (activity->call_count < MOST_CALLS_KEPT) {
        activity->calls[activity->call_count] = *call;
    }
    activity->call_count++;
    activity->rom_cycles += call->cycles;
    if (call->routine->gives == PLACE_FAC) {
        note_accumulators(activity, call->routine);
    }
}
