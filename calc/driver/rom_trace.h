// Follows the calls that a program makes to the ROM's float routines.
#ifndef CALC_DRIVER_ROM_TRACE_H
#define CALC_DRIVER_ROM_TRACE_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/driver/float.h"
#include "calc/driver/routines.h"
#include "emu/machine.h"

typedef struct {
    const Routine *routine;
    uint8_t port; // $01 on entry
    char operands[96];
    char result[64]; // or the error, such as "?OVERFLOW"
    uint64_t cycles; // from the JSR to the RTS, with any interrupt between
} RomCall;

typedef void TraceListener(void *context, const RomCall *call);

// An address at which a call can end.
typedef struct {
    uint16_t address;
    bool was_watched;
} TraceExit;

typedef struct {
    TraceListener *listener; // NULL while nothing is traced
    void *context;

    // How many more calls get their operands and result as text. Later ones are reported with empty
    // texts, since formatting costs far more than the call. The default is no limit.
    uint64_t calls_to_describe;

    // The call under way, if it has a routine. What that calls in turn is not reported.
    RomCall call;
    uint64_t entered_at;
    uint8_t stack_pointer;
    TraceExit on_return, on_error;
} Tracer;

// Watches the ROM's entry points, or with no listener stops watching them.
void tracer_listen(Tracer *tracer, Machine *machine, TraceListener *listener, void *context);

// To be called whenever the machine stops at a watch.
void tracer_notice(Tracer *tracer, Machine *machine);

#endif
