#include "emu/machine.h"

#include "emu/bus.h"

#include <string.h>

void machine_power_on(Machine *machine, const RomSet *roms) {
    memmove(&machine->roms, roms, sizeof *roms); // They may be this machine's own.
    memset(machine, 0, offsetof(Machine, roms));
    memset((uint8_t *)machine + offsetof(Machine, blank), 0,
           sizeof *machine - offsetof(Machine, blank));
    machine->interrupted_watch = NO_ADDRESS;
    machine->caller.pc = NO_ADDRESS;
    machine->control_ports[CONTROL_PORT_1] = EMPTY_CONTROL_PORT;
    machine->control_ports[CONTROL_PORT_2] = EMPTY_CONTROL_PORT;
    cia_reset(&machine->cia1);
    cia_reset(&machine->cia2);
    vic_reset(&machine->vic);
    bus_drive_port(machine);
    bus_catch_up(machine);
    machine->cpu = (Cpu){
        .pc = machine_peek_word(machine, VECTOR_RESET), .s = 0xFD, .p = FLAG_ALWAYS | FLAG_NO_IRQ};
}

// Returns the vector of the interrupt that the CPU takes now, or 0.
static uint16_t accept_interrupt(Machine *machine) {
    if (machine->nmi_waiting) {
        machine->nmi_waiting = false;
        return VECTOR_NMI;
    }
    if (machine->irq_waiting && !(machine->cpu.p & FLAG_NO_IRQ)) {
        machine->irq_forced = false;
        bus_catch_up(machine);
        return VECTOR_IRQ;
    }
    return 0;
}

// Takes an interrupt, or runs the CPU for as long as no chip needs attention.
static void advance(Machine *machine, uint64_t most_cycles) {
    bool at_watch = machine->stop == STOP_WATCH && machine_is_watched(machine, machine->cpu.pc);
    machine->stop = STOP_BUDGET;
    uint16_t vector = accept_interrupt(machine);
    if (vector) {
        if (at_watch) {
            machine->interrupted_watch = machine->cpu.pc;
        }
        cpu_interrupt(machine, vector);
    } else {
        uint64_t quiet = machine->next_event - machine->cycles;
        uint64_t cycles = quiet < most_cycles ? quiet : most_cycles;
        cpu_run(machine, cycles < CPU_LONGEST_RUN ? (int)cycles : CPU_LONGEST_RUN);
    }
    if (machine->cycles >= machine->next_event) {
        bus_catch_up(machine);
    }
}

static bool is_back_at_reported_watch(Machine *machine) {
    if (machine->stop != STOP_WATCH || machine->cpu.pc != machine->interrupted_watch) {
        return false;
    }
    machine->interrupted_watch = NO_ADDRESS;
    return true;
}

Stop machine_run(Machine *machine, uint64_t most_cycles) {
    uint64_t start = machine->cycles;
    for (uint64_t used = 0; used < most_cycles; used = machine->cycles - start) {
        advance(machine, most_cycles - used);
        if (machine->stop != STOP_BUDGET && !is_back_at_reported_watch(machine)) {
            return machine->stop;
        }
    }
    return STOP_BUDGET;
}

Stop machine_step(Machine *machine) {
    return machine_run(machine, 1);
}

void machine_enter(Machine *machine, uint16_t address) {
    Cpu *cpu = &machine->cpu;
    machine->caller.pc = cpu->pc;
    machine->caller.s = cpu->s;
    uint16_t pushed = (uint16_t)(cpu->pc - 1);
    machine->ram[STACK_PAGE + cpu->s--] = (uint8_t)(pushed >> 8);
    machine->ram[STACK_PAGE + cpu->s--] = (uint8_t)pushed;
    cpu->pc = address;
}

Stop machine_call(Machine *machine, uint16_t address, uint64_t most_cycles) {
    machine_enter(machine, address);
    return machine_run(machine, most_cycles);
}

Stop machine_call_timelessly(Machine *machine, uint16_t address, uint64_t most_cycles) {
    const uint64_t start = machine->cycles;
    const Cia cia1 = machine->cia1;
    const Cia cia2 = machine->cia2;
    const Vic vic = machine->vic;
    const Caller caller = machine->caller;
    const bool nmi_line = machine->nmi_line;
    const bool nmi_waiting = machine->nmi_waiting;

    machine_enter(machine, address);
    Stop stop = STOP_BUDGET;
    while (machine->cycles - start < most_cycles && stop == STOP_BUDGET) {
        machine->stop = STOP_BUDGET;
        cpu_run(machine, CPU_LONGEST_RUN);
        stop = machine->stop == STOP_WATCH || machine->stop == STOP_READ ? stop : machine->stop;
    }

    machine->cycles = start;
    machine->cia1 = cia1;
    machine->cia2 = cia2;
    machine->vic.match_at = vic.match_at;
    machine->vic.registers[VIC_RAISED] = vic.registers[VIC_RAISED];
    machine->caller = caller;
    machine->nmi_line = nmi_line;
    machine->nmi_waiting = nmi_waiting;
    bus_catch_up(machine);
    return stop;
}

Stop machine_return(Machine *machine) {
    machine->stop = STOP_BUDGET;
    cpu_return(machine);
    bus_catch_up(machine);
    return machine->stop;
}

void machine_force_irq(Machine *machine) {
    machine->irq_forced = machine->irq_waiting = true;
}

void machine_force_nmi(Machine *machine) {
    machine->nmi_waiting = true;
}

void machine_watch(Machine *machine, uint16_t address) {
    machine->watches[address / 32] |= 1U << address % 32;
}

void machine_unwatch(Machine *machine, uint16_t address) {
    machine->watches[address / 32] &= ~(1U << address % 32);
    if (machine->interrupted_watch == address) {
        machine->interrupted_watch = NO_ADDRESS;
    }
}

static bool reaches_io(const Machine *machine, uint16_t address) {
    return pla_reaches_io(&machine->map, address);
}

bool machine_shows_rom(const Machine *machine, uint16_t address) {
    Bank bank = pla_bank(machine->ram[PORT_DATA], address);
    return bank == BANK_BASIC || bank == BANK_KERNAL;
}

uint8_t machine_peek(const Machine *machine, uint16_t address) {
    if (reaches_io(machine, address)) {
        return bus_peek_io(machine, address);
    }
    return machine->memory[pla_locate(&machine->map, address)];
}

uint16_t machine_peek_word(const Machine *machine, uint16_t address) {
    return (uint16_t)(machine_peek(machine, (uint16_t)(address + 1)) << 8 |
                      machine_peek(machine, address));
}

void machine_poke(Machine *machine, uint16_t address, uint8_t value) {
    if (address <= PORT_DATA) {
        bus_latch_port(machine, address, value);
        bus_drive_port(machine);
    } else if (reaches_io(machine, address)) {
        bus_write_io(machine, address, value);
    } else {
        machine->ram[address] = value;
    }
}

uint16_t machine_return_address(const Machine *machine) {
    uint8_t low = machine->ram[STACK_PAGE + (uint8_t)(machine->cpu.s + 1)];
    uint8_t high = machine->ram[STACK_PAGE + (uint8_t)(machine->cpu.s + 2)];
    return (uint16_t)((high << 8 | low) + 1);
}
