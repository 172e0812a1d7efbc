#include "calc/driver/settings.h"

#include <string.h>

#include "calc/program/program.h"

// They are further registers.
enum { VARIABLES = PROGRAM_REGISTERS + REGISTER_COUNT * sizeof(Number) };

Settings settings_read(const Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    Settings settings = {
        .variable_names = calculator->variables,
        .angle_unit = ram[PROGRAM_ANGLE_UNIT],
        .format = ram[PROGRAM_DISPLAY_FORMAT],
        .decimals = ram[PROGRAM_DECIMALS],
        .length = ram[PROGRAM_DISPLAY_LENGTH],
        .arithmetic = ram[PROGRAM_ARITHMETIC],
    };
    memcpy(&settings.memory, &ram[PROGRAM_MEMORY], sizeof settings.memory);
    memcpy(&settings.answer, &ram[PROGRAM_ANSWER], sizeof settings.answer);
    memcpy(settings.registers, &ram[PROGRAM_REGISTERS], sizeof settings.registers);
    memcpy(settings.variables, &ram[VARIABLES], sizeof settings.variables);
    return settings;
}

bool settings_write(Calculator *calculator, const Settings *settings) {
    uint8_t *ram = calculator->machine.ram;
    ram[PROGRAM_ANGLE_UNIT] = (uint8_t)settings->angle_unit;
    ram[PROGRAM_DISPLAY_FORMAT] = (uint8_t)settings->format;
    ram[PROGRAM_DECIMALS] = (uint8_t)settings->decimals;
    ram[PROGRAM_DISPLAY_LENGTH] = (uint8_t)settings->length;
    ram[PROGRAM_ARITHMETIC] = (uint8_t)settings->arithmetic;
    memcpy(&ram[PROGRAM_MEMORY], &settings->memory, sizeof settings->memory);
    memcpy(&ram[PROGRAM_ANSWER], &settings->answer, sizeof settings->answer);
    memcpy(&ram[PROGRAM_REGISTERS], settings->registers, sizeof settings->registers);
    memcpy(&ram[VARIABLES], settings->variables, sizeof settings->variables);
    calculator->variables = settings->variable_names;
    ram[PROGRAM_NEEDS_DRAWING] = true;
    return calculator_draw(calculator);
}
