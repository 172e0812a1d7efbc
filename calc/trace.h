// Follows the calls that a program makes to the ROM's float routines.
#ifndef CALC_TRACE_H
#define CALC_TRACE_H

#include <stdbool.h>
#include <stdint.h>

#include "calc/float.h"
#include "calc/routines.h"
#include "emu/machine.h"

typedef struct {
    const Routine *routine;
    uint8_t port; // $01 on entry
    char operands[96];
    char result[64]; // or the error, such as "?OVERFLOW"
    uint64_t cycles; // from the JSR to the RTS, with any interrupt between
} RomCall;

typedef void TraceListener(void *context, const RomCall *call);

typedef struct {
    TraceListener *listener;
    void *context;
} Tracer;

#endif
