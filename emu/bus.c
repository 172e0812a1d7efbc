#include "emu/bus.h"

enum {
    SID_START = 0xD400,
    COLOUR_START = 0xD800,
    CIA1_START = 0xDC00,
    CIA2_START = 0xDD00,
    CARTRIDGE_START = 0xDE00,
};

// The port's pins that read 1 as inputs: the three to the PLA, and the tape's button.
enum { PORT_PULL_UPS = 0x17 };

uint8_t bus_write_port(Machine *machine, uint16_t address, uint8_t value) {
    if (address == PORT_DIRECTION) {
        machine->ram[PORT_DIRECTION] = value;
    } else {
        machine->port_output = value;
    }
    uint8_t outputs = machine->ram[PORT_DIRECTION];
    machine->ram[PORT_DATA] =
        (machine->port_output & outputs) | (PORT_PULL_UPS & (uint8_t)~outputs);
    return machine->ram[PORT_DATA];
}

static bool is_colour(uint16_t address) {
    return address >= COLOUR_START && address < CIA1_START;
}

static bool is_cia(uint16_t address) {
    return address >= CIA1_START && address < CARTRIDGE_START;
}

uint8_t bus_peek_io(const Machine *machine, uint16_t address) {
    if (address < SID_START) {
        return vic_read(&machine->vic, address % VIC_REGISTERS, machine->cycles);
    }
    if (is_colour(address)) {
        return machine->colour_ram[address - COLOUR_START];
    }
    if (is_cia(address)) {
        const Cia *cia = address < CIA2_START ? &machine->cia1 : &machine->cia2;
        return cia_peek(cia, address % CIA_REGISTERS, machine->cycles);
    }
    return 0;
}

static Cia *cia_at(Machine *machine, uint16_t address) {
    return address < CIA2_START ? &machine->cia1 : &machine->cia2;
}

static void catch_up_if_due(Machine *machine) {
    if (machine->cycles >= machine->next_event) {
        bus_catch_up(machine);
    }
}

uint8_t bus_read_io(Machine *machine, uint16_t address) {
    catch_up_if_due(machine);
    if (!is_cia(address)) {
        return bus_peek_io(machine, address);
    }
    uint8_t value = cia_read(cia_at(machine, address), address % CIA_REGISTERS, machine->cycles);
    bus_catch_up(machine);
    return value;
}

void bus_write_io(Machine *machine, uint16_t address, uint8_t value) {
    catch_up_if_due(machine);
    if (is_colour(address)) {
        machine->colour_ram[address - COLOUR_START] = value & 0x0F;
    } else if (address < SID_START) {
        vic_write(&machine->vic, address % VIC_REGISTERS, value, machine->cycles);
        bus_catch_up(machine);
    } else if (is_cia(address)) {
        cia_write(cia_at(machine, address), address % CIA_REGISTERS, value, machine->cycles);
        bus_catch_up(machine);
    } else if (address == EXIT_ADDRESS && machine->stop_on_exit) {
        machine->exit_status = value;
        machine->stop = STOP_EXIT;
    }
}

static uint64_t earlier(uint64_t one, uint64_t other) {
    return one < other ? one : other;
}

void bus_catch_up(Machine *machine) {
    cia_catch_up(&machine->cia1, machine->cycles);
    cia_catch_up(&machine->cia2, machine->cycles);
    vic_catch_up(&machine->vic, machine->cycles);
    machine->next_event = earlier(machine->vic.match_at, earlier(cia_next_event(&machine->cia1),
                                                                 cia_next_event(&machine->cia2)));

    // IRQ is a level, and NMI an edge.
    machine->irq_waiting =
        machine->irq_forced || cia_interrupting(&machine->cia1) || vic_interrupting(&machine->vic);
    bool nmi_line = cia_interrupting(&machine->cia2);
    if (nmi_line && !machine->nmi_line) {
        machine->nmi_waiting = true;
    }
    machine->nmi_line = nmi_line;
}
