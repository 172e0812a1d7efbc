#include "emu/boot.h"

#include <string.h>

enum {
    BOOT_CYCLES = 20000000, // Commodore's memory test takes a tenth of this.
    GLANCE_CYCLES = 500,
    CURSOR_OFF = 0xCC,
};

// Two keys that leave no mark on the screen.
enum { KEY_NOTHING = 0x00, KEY_REVERSE_OFF = 0x92 };

bool machine_type(Machine *machine, uint8_t key) {
    if (machine->ram[KEY_COUNT] >= KEY_BUFFER_SIZE) {
        return false;
    }
    machine->ram[KEY_BUFFER + machine->ram[KEY_COUNT]++] = key;
    return true;
}

// Whether the ROM is ready, which any is once it takes keys. This keeps two keys in the buffer:
// start-up also empties it by clearing memory, but only taking a key moves the second to the front.
static bool takes_keys(Machine *machine) {
    if (machine->ram[KEY_COUNT] != 0) {
        return false;
    }
    if (machine->ram[KEY_BUFFER] == KEY_REVERSE_OFF) {
        return true;
    }
    memset(&machine->ram[KEY_BUFFER], KEY_REVERSE_OFF, KEY_BUFFER_SIZE);
    machine_type(machine, KEY_NOTHING);
    machine_type(machine, KEY_REVERSE_OFF);
    return false;
}

bool machine_boot(Machine *machine, const RomSet *roms, Problem *problem) {
    machine_power_on(machine, roms);
    bool ready = false;
    while (!ready || machine->cpu.p & FLAG_NO_IRQ) {
        if (machine->cycles >= BOOT_CYCLES) {
            return problem_set(problem,
                               "the ROM images do not boot: after %d cycles they are at $%04X and "
                               "still take no keys",
                               BOOT_CYCLES, machine->cpu.pc);
        }
        uint64_t cycles = ready ? 1 : GLANCE_CYCLES;
        ready = ready || takes_keys(machine); // One more glance lets it finish with the last key.
        if (machine_run(machine, cycles) == STOP_HALT) {
            return problem_set(problem, "the ROM images do not boot: the CPU halts at $%04X",
                               machine->cpu.pc);
        }
    }
    memset(&machine->ram[KEY_BUFFER], 0, KEY_BUFFER_SIZE);
    machine->ram[CURSOR_OFF] = 1;
    return true;
}
