// What the machine did for the last key, as the inspector shows it.
#ifndef UI_SHARED_ACTIVITY_H
#define UI_SHARED_ACTIVITY_H

#include "calc/trace.h"

enum { MOST_CALLS_KEPT = 400 };

typedef struct {
    const char *cause; // such as a key's name; NULL before the first key
    uint64_t cycles;
    uint64_t rom_cycles;
    int call_count; // may be more than are kept
    RomCall calls[MOST_CALLS_KEPT];
} Activity;

void activity_start(Activity *activity, const char *cause);

// A TraceListener, whose context is an Activity.
void activity_note_call(void *context, const RomCall *call);

#endif
