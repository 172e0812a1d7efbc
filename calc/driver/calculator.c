#include "calc/driver/calculator.h"

#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/work.h"
#include "calc/program/program.h"
#include "emu/boot.h"
#include "emu/prg.h"

// The timeout in cycles: two minutes of C64 time without progress. With Commodore's ROMs, the
// slowest key or step of a formula takes under two seconds.
static const uint64_t patience = 120000000;
static const uint64_t cycles_between_looks = 2000000;

static uint8_t peek(const Calculator *calculator, uint16_t address) {
    return calculator->machine.ram[address];
}

static void fail(Calculator *calculator, Stop stop) {
    const Routine *routine = calculator->tracer.call.routine;
    const char *what = stop == STOP_HALT ? "halted" : "hung";
    uint16_t where = calculator->machine.cpu.pc;
    calculator->has_failed = true;
    if (routine) {
        problem_set(&calculator->failure,
                    "the ROM images lack a working %s at $%04X: the CPU %s at $%04X", routine->name,
                    routine->address, what, where);
    } else {
        problem_set(&calculator->failure,
                    "the ROM images cannot run the calculator: the CPU %s at $%04X", what, where);
    }
}

// The loop lies under BASIC, which may have code of its own at the same address.
static bool is_in_event_loop(const Machine *machine) {
    return machine->cpu.pc == PROGRAM_NEXT_EVENT && !machine_shows_rom(machine, PROGRAM_NEXT_EVENT);
}

// Runs one pass of the event loop, which handles a waiting key or else draws. Between calls the
// machine is stopped at the top of that loop. Progress in a formula extends the deadline.
static bool run_event(Calculator *calculator, uint64_t *deadline) {
    Machine *machine = &calculator->machine;
    uint64_t next_look = machine->cycles + cycles_between_looks;
    ProgressText progress = {""};
    while (!calculator->has_failed) {
        const Stop stop = machine->cycles < next_look
                              ? machine_run(machine, next_look - machine->cycles)
                              : STOP_BUDGET;
        if (stop == STOP_BUDGET) {
            next_look = machine->cycles + cycles_between_looks;
            if (work_goes_on(calculator, &progress)) {
                *deadline = machine->cycles + patience;
            }
        }
        if (machine->cycles >= *deadline || (stop != STOP_WATCH && stop != STOP_BUDGET)) {
            fail(calculator, stop);
        } else if (stop == STOP_WATCH && is_in_event_loop(machine)) {
            return true;
        } else if (stop == STOP_WATCH && machine->cpu.pc == PROGRAM_KEEP_VALUE) {
            calculator_keep_value(calculator);
        } else if (stop == STOP_WATCH) {
            tracer_notice(&calculator->tracer, machine);
        }
    }
    return false;
}

bool calculator_run_until(Calculator *calculator, uint16_t address, uint8_t value) {
    uint64_t deadline = calculator->machine.cycles + patience;
    while (peek(calculator, address) != value && run_event(calculator, &deadline)) {
    }
    return !calculator->has_failed;
}

// Checks that the ROMs can convert a number. In some free images a missing routine just returns,
// which would look like an answer.
static bool converts_numbers(const Calculator *calculator, Problem *problem) {
    if (strcmp(calculator_display(calculator).text, "0") != 0) {
        return problem_set(problem, "the ROM images lack a working FACSTR at $%04X: 0 is not \"0\"",
                           ROM_FACSTR);
    }
    Calculator trial = *calculator;
    calculator_press(&trial, key_named("7"));
    calculator_press(&trial, KEY_EQUALS);
    if (trial.has_failed) {
        *problem = trial.failure;
        return false;
    }
    return float_to_double(calculator_value(&trial).real.high) == 7 ||
           problem_set(problem, "the ROM images lack a working STRFAC at $%04X: \"7\" is not 7",
                       ROM_STRFAC);
}

bool calculator_start(Calculator *calculator, const RomSet *roms, Problem *problem) {
    Machine *machine = &calculator->machine;
    calculator->has_other_roms = roms != NULL;
    calculator->has_failed = false;
    calculator_watch_work(calculator, NULL, NULL);
    calculator->variables = (VariableNames){0};
    Prg prg;
    if (!machine_boot(machine, roms ? roms : &builtin_roms, problem) ||
        !prg_load(machine, builtin_image.bytes, builtin_image.size, &prg, problem)) {
        return false;
    }
    calculator_trace(calculator, NULL, NULL);
    machine_watch(machine, PROGRAM_NEXT_EVENT);
    machine_watch(machine, PROGRAM_KEEP_VALUE);
    machine_enter(machine, PROGRAM_START);
    uint64_t deadline = machine->cycles + patience;
    if (!run_event(calculator, &deadline) || !calculator_draw(calculator)) {
        *problem = calculator->failure;
        return false;
    }
    calculator_seed(calculator, 0);
    return !roms || converts_numbers(calculator, problem);
}

PressResult calculator_press(Calculator *calculator, const Key *key) {
    const PressResult result = calculator_type_ahead(calculator, key);
    return calculator_draw(calculator) ? result : PRESS_FAILED;
}

// Passes the key by its number, since on a C64's keyboard a letter may be part of a name.
PressResult calculator_type_ahead(Calculator *calculator, const Key *key) {
    if (!calculator_has_error(calculator)) {
        calculator->explanation = NULL;
    }
    calculator->machine.ram[PROGRAM_NUMBERED_KEY] = (uint8_t)(key - keys);
    machine_type(&calculator->machine, PROGRAM_BY_NUMBER);
    if (!calculator_run_until(calculator, KEY_COUNT, 0)) {
        return PRESS_FAILED;
    }
    return peek(calculator, PROGRAM_WAS_REFUSED) ? PRESS_REFUSED : PRESS_ACCEPTED;
}

PressResult calculator_type_named(Calculator *calculator, const Key *key, int number,
                                  const Name *name) {
    calculator->machine.ram[PROGRAM_AWAITED_DIGIT] = (uint8_t)number;
    memcpy(&calculator->machine.ram[PROGRAM_GIVEN_NAME], name, sizeof *name);
    return calculator_type_ahead(calculator, key);
}

bool calculator_draw(Calculator *calculator) {
    return calculator_run_until(calculator, PROGRAM_NEEDS_DRAWING, false);
}

PressResult calculator_enter(Calculator *calculator, Complex value) {
    memcpy(&calculator->machine.ram[PROGRAM_GIVEN], &value, sizeof value);
    return calculator_press(calculator, &keys[PROGRAM_GIVEN_KEY]);
}

PressResult calculator_use_variable(Calculator *calculator, const Key *key, int place,
                                    const Name *name) {
    const PressResult result =
        calculator_type_named(calculator, key, PROGRAM_REGISTER_COUNT + place, name);
    if (key == KEY_ASSIGN && result == PRESS_ACCEPTED) {
        calculator->variables.names[place] = *name;
    }
    return result;
}

void calculator_forget(Calculator *calculator, int place) {
    calculator->variables.names[place] = (Name){{0}};
    const size_t number = PROGRAM_REGISTER_COUNT + (size_t)place;
    memset(&calculator->machine.ram[PROGRAM_REGISTERS + number * sizeof(Complex)], 0,
           sizeof(Complex));
}

// An error in the timer's work draws again, which starts the timer once more.
bool calculator_release(Calculator *calculator) {
    while (calculator_draw(calculator) && peek(calculator, PROGRAM_TIMER) != 0) {
        calculator_run_until(calculator, PROGRAM_TIMER, 0);
    }
    return !calculator->has_failed;
}

void calculator_seed(Calculator *calculator, uint32_t seed) {
    uint8_t *ram = calculator->machine.ram;
    for (int byte = 0; byte < 4; byte++) {
        ram[PROGRAM_RANDOM_SEED + byte] = (uint8_t)(seed >> 8 * byte);
    }
    ram[PROGRAM_RANDOM_SOURCE] = PROGRAM_SEED_GIVEN;
}

static void ignore_call(void *context, const RomCall *call) {
    (void)context;
    (void)call;
}

// Images other than the built-in ones are always traced, so that a missing routine can be named.
void calculator_trace(Calculator *calculator, TraceListener *listener, void *context) {
    if (!listener && calculator->has_other_roms) {
        listener = ignore_call;
    }
    tracer_listen(&calculator->tracer, &calculator->machine, listener, context);
}

Complex calculator_value(const Calculator *calculator) {
    Complex value;
    memcpy(&value, &calculator->machine.ram[PROGRAM_OPERAND], sizeof value);
    return value;
}

bool calculator_has_error(const Calculator *calculator) {
    return peek(calculator, PROGRAM_ERROR) != 0;
}

static const Key *key_at(const Calculator *calculator, uint16_t address) {
    size_t number = peek(calculator, address);
    return number < key_count ? &keys[number] : NULL;
}

static Stage stage_with_nothing_waiting(const Calculator *calculator) {
    const Key *previous = key_at(calculator, PROGRAM_PREVIOUS);
    switch (peek(calculator, PROGRAM_PHASE)) {
    case PHASE_OPERAND_DUE: return STAGE_CLEAR;
    case PHASE_SETTLED: return STAGE_RESULT;
    default: return previous && previous->kind != KIND_VALUE ? STAGE_FUNCTION_RESULT : STAGE_RESULT;
    }
}

bool calculator_is_waiting(const Calculator *calculator) {
    return peek(calculator, PROGRAM_DEPTH) > peek(calculator, PROGRAM_STACK_CEILING) ||
           peek(calculator, PROGRAM_PHASE) == PHASE_OPERATOR_HELD;
}

Stage calculator_stage(const Calculator *calculator) {
    const Phase phase = peek(calculator, PROGRAM_PHASE);
    if (phase == PHASE_TYPING || phase == PHASE_CLOSED) {
        return phase == PHASE_TYPING ? STAGE_TYPING : STAGE_CLOSED;
    }
    if (!calculator_is_waiting(calculator)) {
        return stage_with_nothing_waiting(calculator);
    }
    if (phase < PHASE_SETTLED) {
        return STAGE_OPERAND_DUE;
    }
    return phase == PHASE_SETTLED ? STAGE_SETTLED : STAGE_COMPUTED;
}

const Key *calculator_awaiting(const Calculator *calculator) {
    return key_at(calculator, PROGRAM_AWAITING);
}

int calculator_cursor(const Calculator *calculator) {
    const int button = peek(calculator, PROGRAM_CURSOR);
    return button == PROGRAM_NONE ? -1 : button;
}

void calculator_put_cursor(Calculator *calculator, int button) {
    calculator->machine.ram[PROGRAM_CURSOR] = button < 0 ? PROGRAM_NONE : (uint8_t)button;
    calculator->machine.ram[PROGRAM_NEEDS_DRAWING] = true;
}

const Key *calculator_last_key(const Calculator *calculator) {
    return key_at(calculator, PROGRAM_PRESSED);
}

uint64_t calculator_cycles(const Calculator *calculator) {
    return calculator->machine.cycles;
}
