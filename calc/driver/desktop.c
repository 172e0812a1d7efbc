#include "calc/driver/desktop.h"

#include "emu/boot.h"

static const Key *take_choice(Calculator *calculator) {
    uint8_t *ram = calculator->machine.ram;
    if (calculator->has_failed || !ram[PROGRAM_HAS_CHOICE]) {
        return NULL;
    }
    ram[PROGRAM_HAS_CHOICE] = false;
    return &keys[ram[PROGRAM_CHOICE]];
}

const Key *desktop_point(Calculator *calculator, Pointer pointer) {
    uint8_t *ram = calculator->machine.ram;
    const uint8_t place = ram[PROGRAM_QUEUE_END];
    ram[PROGRAM_QUEUE_COLUMNS + place] = pointer.column;
    ram[PROGRAM_QUEUE_HALF_ROWS + place] = pointer.half_row;
    ram[PROGRAM_QUEUE_BUTTONS + place] = pointer.is_down;
    ram[PROGRAM_QUEUE_END] = (uint8_t)((place + 1) % PROGRAM_QUEUE_SIZE);
    calculator_run_until(calculator, PROGRAM_QUEUE_FIRST, ram[PROGRAM_QUEUE_END]);
    return take_choice(calculator);
}

int desktop_clicked_bit(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_CLICKED_BIT];
}

void desktop_click_bit(Calculator *calculator, int bit) {
    calculator->machine.ram[PROGRAM_CLICKED_BIT] = (uint8_t)bit;
}

const Key *desktop_type_in_menu(Calculator *calculator, uint8_t code) {
    machine_type(&calculator->machine, code);
    calculator_run_until(calculator, KEY_COUNT, 0);
    return take_choice(calculator);
}

void desktop_toggle_menus(Calculator *calculator) {
    desktop_type_in_menu(calculator, PROGRAM_MENU_KEY);
}

void desktop_close_menu(Calculator *calculator) {
    if (desktop_has_open_menu(calculator)) {
        desktop_toggle_menus(calculator);
    }
}

bool desktop_has_open_menu(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_MENU_IS_OPEN];
}

int desktop_menu_row(const Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    const uint8_t item = ram[PROGRAM_MENU_ITEM];
    return desktop_has_open_menu(calculator) && item != PROGRAM_NONE ? ram[PROGRAM_MENU_ROWS + item]
                                                                     : 0;
}

const Key *desktop_explained_key(const Calculator *calculator) {
    const uint8_t number = calculator->machine.ram[PROGRAM_EXPLAINED];
    return number != PROGRAM_NONE ? &keys[number] : NULL;
}
