#include "ui/workbench/offers.h"

#include <stddef.h>

#include "roms/offers.h"

bool offers_routine(uint16_t address) {
    static const uint16_t entry_points[] = {ROM_ENTRY_POINTS};
    for (size_t i = 0; i < sizeof entry_points / sizeof *entry_points; i++) {
        if (entry_points[i] == address) {
            return true;
        }
    }
    return false;
}

bool offers_data(uint16_t address, unsigned size) {
    static const struct { unsigned first, size; } data[] = {ROM_DATA};
    for (size_t i = 0; i < sizeof data / sizeof *data; i++) {
        if (address >= data[i].first && address + size <= data[i].first + data[i].size) {
            return true;
        }
    }
    return false;
}
