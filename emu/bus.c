#include "emu/bus.h"

enum {
    SID_START = 0xD400,
    COLOUR_START = 0xD800,
    CIA1_START = 0xDC00,
    CIA2_START = 0xDD00,
    CARTRIDGE_START = 0xDE00,
};

enum { SID_POTS = 0x19, SID_REGISTERS = 0x20, SELECT_POTS_1 = 0x40 };

// CIA 2's outputs to the serial bus's clock and data lines. Its inputs from them are two bits up.
enum { SERIAL_OUTPUTS = 0x30 };

static bool is_colour(uint16_t address) {
    return address >= COLOUR_START && address < CIA1_START;
}

static bool is_cia(uint16_t address) {
    return address >= CIA1_START && address < CARTRIDGE_START;
}

// Clears the bits of a CIA's register that something outside the chip holds low.
static uint8_t through_pins(const Machine *machine, uint16_t address, uint8_t value) {
    uint8_t grounded = 0;
    switch (address & (0xFF00 | (CIA_REGISTERS - 1))) {
    case CIA1_START + CIA_PORT_A: grounded = machine->control_ports[CONTROL_PORT_2].closed; break;
    case CIA1_START + CIA_PORT_B: grounded = machine->control_ports[CONTROL_PORT_1].closed; break;
    case CIA2_START + CIA_PORT_A: grounded = (uint8_t)((value & SERIAL_OUTPUTS) << 2); break;
    default: break;
    }
    return value & (uint8_t)~grounded;
}

// With both ports selected their pots are in parallel, which the lower one stands in for.
static uint8_t read_pot(const Machine *machine, unsigned axis) {
    uint8_t selected = cia_peek(&machine->cia1, CIA_PORT_A, machine->cycles);
    uint8_t value = POT_OPEN;
    for (int port = 0; port < CONTROL_PORTS; port++) {
        uint8_t pot = machine->control_ports[port].pots[axis];
        if (selected & SELECT_POTS_1 << port && pot < value) {
            value = pot;
        }
    }
    return value;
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
        return through_pins(machine, address,
                            cia_peek(cia, address % CIA_REGISTERS, machine->cycles));
    }
    unsigned axis = address % SID_REGISTERS - (unsigned)SID_POTS;
    return address < COLOUR_START && axis <= POT_Y ? read_pot(machine, axis) : 0;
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
    return through_pins(machine, address, value);
}

void bus_write_io(Machine *machine, uint16_t address, uint8_t value) {
    catch_up_if_due(machine);
    if (is_colour(address)) {
        machine->colour_ram[address - COLOUR_START] = value & 0x0F;
    } else if (address < SID_START) {
        vic_catch_up(&machine->vic, machine->cycles);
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
    machine->next_event =
        earlier(vic_next_event(&machine->vic),
                earlier(cia_next_event(&machine->cia1), cia_next_event(&machine->cia2)));

    // IRQ is a level, and NMI an edge.
    machine->irq_waiting =
        machine->irq_forced || machine->cia1.interrupting || vic_interrupting(&machine->vic);
    bool nmi_line = machine->cia2.interrupting;
    if (nmi_line && !machine->nmi_line) {
        machine->nmi_waiting = true;
    }
    machine->nmi_line = nmi_line;
}
