#include "ui/shared/activity.h"

void activity_start(Activity *activity, const char *cause) {
    activity->cause = cause;
    activity->cycles = 0;
    activity->rom_cycles = 0;
    activity->call_count = 0;
}

void activity_note_call(void *context, const RomCall *call) {
    Activity *activity = context;
    if (activity->call_count < MOST_CALLS_KEPT) {
        activity->calls[activity->call_count] = *call;
    }
    activity->call_count++;
    activity->rom_cycles += call->cycles;
}
