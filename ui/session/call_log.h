// What the machine did for the last step, as the inspector shows it.
#ifndef UI_SESSION_CALL_LOG_H
#define UI_SESSION_CALL_LOG_H

#include "calc/driver/rom_trace.h"

enum { MOST_CALLS_KEPT = 400, MOST_ROUTINES = 32, UNPACKED_SIZE = 6 };

typedef struct {
    uint8_t bytes[UNPACKED_SIZE];
    Float value;
} Accumulator;

typedef struct {
    const Routine *routine;
    int count;
    uint64_t cycles;
} RoutineTotal;

typedef struct {
    const Machine *machine;
    const char *cause; // such as a key's name; NULL if there is none to show
    uint64_t cycles;
    uint64_t rom_cycles;
    int call_count; // may be more than are kept
    RomCall calls[MOST_CALLS_KEPT];
    int routine_count;
    RoutineTotal totals[MOST_ROUTINES]; // of all calls, the most cycles first

    // As the last call that gave a float left them, since FACSTR then uses them up.
    Accumulator fac, arg;
    const Routine *left_by; // NULL if they are unchanged since before the key
} CallLog;

void call_log_start(CallLog *call_log, const Machine *machine);

// A TraceListener, whose context is a CallLog.
void call_log_note_call(void *context, const RomCall *call);

#endif
