#include "calc/driver/formulas.h"

#include <string.h>

#include "calc/driver/viewer.h"

#include "calc/driver/desktop.h"
#include "calc/driver/rpn.h"

PressResult calculator_use_local(Calculator *calculator, int distance, const Name *name) {
    return calculator_type_named(calculator, KEY_LOCAL, distance, name);
}

PressResult calculator_name_local(Calculator *calculator, const Name *name) {
    return calculator_type_named(calculator, KEY_NAMING, 0, name);
}

PressResult calculator_call_function(Calculator *calculator, int place, const Name *name) {
    return calculator_type_named(calculator, KEY_FUNCTION, place, name);
}

void calculator_begin_function(Calculator *copy) {
    calculator_trace(copy, NULL, NULL);
    desktop_close_menu(copy);
    rpn_write(copy, ENTRY_ALGEBRAIC, NULL);
    calculator_type_ahead(copy, KEY_AC);
    calculator_type_ahead(copy, KEY_DEFINE);
}

static int free_address(const Calculator *calculator) {
    return PROGRAM_STORE + machine_peek_word(&calculator->machine, PROGRAM_STORE_LOADED);
}

bool calculator_load_function(Calculator *calculator, int place, Calculator *copy) {
    const int start = free_address(calculator);
    if (start != free_address(copy) || calculator_type_ahead(copy, KEY_EQUALS) != PRESS_ACCEPTED ||
        calculator_has_error(copy)) {
        return false;
    }
    const int end = machine_peek_word(&copy->machine, PROGRAM_RECORD_END);
    uint8_t *ram = calculator->machine.ram;
    memcpy(&ram[start], &copy->machine.ram[start], (size_t)(end - start));
    ram[PROGRAM_FUNCTIONS_LOW + place] = (uint8_t)start;
    ram[PROGRAM_FUNCTIONS_HIGH + place] = (uint8_t)(start >> 8);
    ram[PROGRAM_STORE_LOADED] = (uint8_t)(end - PROGRAM_STORE);
    ram[PROGRAM_STORE_LOADED + 1] = (uint8_t)((end - PROGRAM_STORE) >> 8);
    return true;
}

bool calculator_has_function(const Calculator *calculator, int place) {
    return calculator->machine.ram[PROGRAM_FUNCTIONS_HIGH + place] != 0;
}

void calculator_unload_functions(Calculator *calculator) {
    viewer_close(calculator); // its steps are stored after theirs, and may call them
    memset(&calculator->machine.ram[PROGRAM_FUNCTIONS_HIGH], 0, FUNCTION_PLACES);
    memset(&calculator->machine.ram[PROGRAM_STORE_LOADED], 0, sizeof(uint16_t));
}

size_t calculator_store_room(const Calculator *calculator) {
    return (size_t)(PROGRAM_STORE + STORE_SIZE - free_address(calculator));
}

int calculator_refusing_function(const Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    const int step = machine_peek_word(&calculator->machine, PROGRAM_NEXT_STEP) - 1;
    if (ram[PROGRAM_ERROR] != PROGRAM_INFINITE || step >= free_address(calculator)) {
        return -1;
    }
    int found = -1;
    for (int place = 0, nearest = 0; place < FUNCTION_PLACES; place++) {
        const int start =
            ram[PROGRAM_FUNCTIONS_HIGH + place] << 8 | ram[PROGRAM_FUNCTIONS_LOW + place];
        if (calculator_has_function(calculator, place) && start <= step && start > nearest) {
            nearest = start;
            found = place;
        }
    }
    return found;
}
