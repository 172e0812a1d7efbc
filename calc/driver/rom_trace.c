#include "calc/driver/rom_trace.h"

#include <stdio.h>

#include "calc/driver/rom_symbols.h"

enum { JSR_CYCLES = 6 };

void tracer_listen(Tracer *tracer, Machine *machine, TraceListener *listener, void *context) {
    *tracer = (Tracer){.listener = listener, .context = context, .calls_to_describe = UINT64_MAX};
    for (size_t index = 0; index < routine_count; index++) {
        (listener ? machine_watch : machine_unwatch)(machine, routines[index].address);
    }
}

static TraceExit watch_exit(Machine *machine, uint16_t address) {
    TraceExit way_out = {address, machine_is_watched(machine, address)};
    machine_watch(machine, address);
    return way_out;
}

static void unwatch_exit(Machine *machine, TraceExit way_out) {
    if (!way_out.was_watched) {
        machine_unwatch(machine, way_out.address);
    }
}

static void describe_operands(RomCall *call, const Machine *machine) {
    const RomOperand *takes = call->routine->takes;
    size_t length = 0;
    for (int index = 0; index < MOST_OPERANDS && takes[index] != OPERAND_NONE; index++) {
        length += (size_t)snprintf(call->operands + length, sizeof call->operands - length, "%s%s",
                                   index ? " " : "", rom_operand_text(machine, takes[index]).text);
    }
}

static void describe_result(RomCall *call, const Machine *machine, bool has_failed) {
    if (has_failed) {
        const char *error = rom_error_text(machine->cpu.x);
        snprintf(call->result, sizeof call->result, "%s", error ? error : "?ERROR");
    } else {
        snprintf(call->result, sizeof call->result, "%s",
                 rom_operand_text(machine, call->routine->gives).text);
    }
}

static void begin_call(Tracer *tracer, Machine *machine, const Routine *routine) {
    tracer->call = (RomCall){.routine = routine, .port = machine_peek(machine, ROM_CPU_PORT)};
    if (tracer->calls_to_describe > 0) {
        describe_operands(&tracer->call, machine);
    }
    tracer->entered_at = machine->cycles - JSR_CYCLES;
    tracer->stack_pointer = machine->cpu.s;
    tracer->on_return = watch_exit(machine, machine_return_address(machine));
    tracer->on_error = watch_exit(machine, machine_peek_word(machine, ROM_ERROR_VECTOR));
}

static void end_call(Tracer *tracer, Machine *machine, bool has_failed) {
    RomCall *call = &tracer->call;
    if (tracer->calls_to_describe > 0) {
        tracer->calls_to_describe--;
        describe_result(call, machine, has_failed);
    }
    call->cycles = machine->cycles - tracer->entered_at;
    unwatch_exit(machine, tracer->on_error);
    unwatch_exit(machine, tracer->on_return);
    tracer->listener(tracer->context, call);
    call->routine = NULL;
}

void tracer_notice(Tracer *tracer, Machine *machine) {
    if (!tracer->listener) {
        return;
    }
    const Cpu *cpu = &machine->cpu;
    const Routine *under_way = tracer->call.routine;
    if (!under_way) {
        // A program in the RAM under a ROM may have code at the same address.
        const Routine *routine = routine_at(cpu->pc);
        if (routine && machine_shows_rom(machine, cpu->pc)) {
            begin_call(tracer, machine, routine);
        }
    } else if (cpu->pc == tracer->on_error.address) {
        end_call(tracer, machine, true);
    } else if (cpu->pc == tracer->on_return.address &&
               cpu->s == (uint8_t)(tracer->stack_pointer + 2)) {
        end_call(tracer, machine, false);
    }
}
