#include "calc/driver/settings.h"

#include <assert.h>
#include <string.h>

#include "calc/driver/formulas.h"
#include "calc/program/program.h"

// The variables follow the registers in memory.
enum { VARIABLES = PROGRAM_REGISTERS + REGISTER_COUNT * sizeof(Complex) };

#define CHOICES(...)                                                                               \
    (const char *const[]) {                                                                        \
        __VA_ARGS__, NULL                                                                          \
    }

const Mode modes[] = {
    {"angle", CHOICES("deg", "rad", "grad"), offsetof(Settings, angle_unit), PROGRAM_ANGLE_UNIT},
    {"length", CHOICES("short", "long"), offsetof(Settings, length), PROGRAM_DISPLAY_LENGTH},
    {"arithmetic", CHOICES("precise", "basic"), offsetof(Settings, arithmetic), PROGRAM_ARITHMETIC},
    {"digits", CHOICES("nogroup", "group"), offsetof(Settings, grouping), PROGRAM_GROUPING},
    {"size", CHOICES("qword", "dword", "word", "byte"), offsetof(Settings, word_size),
     PROGRAM_WORD_SIZE},
    {"numbers", CHOICES("real", "complex"), offsetof(Settings, field), PROGRAM_FIELD},
    {"shown", CHOICES("rect", "polar"), offsetof(Settings, form), PROGRAM_FORM},
    {"letters", CHOICES("names", "shortcuts"), offsetof(Settings, letters), PROGRAM_LETTERS},
    {"entry", CHOICES("algebraic", "rpn"), offsetof(Settings, entry_order), PROGRAM_ENTRY_ORDER},
    {"page", CHOICES("scientific", "programmer", "statistics"), offsetof(Settings, page),
     PROGRAM_PAGE},
    {0},
};

static_assert(sizeof(AngleUnit) == sizeof(unsigned), "a mode is read as an unsigned");

unsigned mode_of(const Settings *settings, const Mode *mode) {
    unsigned choice = 0;
    memcpy(&choice, (const char *)settings + mode->offset, sizeof choice);
    return choice;
}

void mode_set(Settings *settings, const Mode *mode, unsigned choice) {
    memcpy((char *)settings + mode->offset, &choice, sizeof choice);
}

bool calculator_shows_whole_numbers(const Calculator *calculator) {
    const DisplayFormat format = calculator->machine.ram[PROGRAM_DISPLAY_FORMAT];
    return format == FORMAT_HEX || format == FORMAT_BIN || format == FORMAT_OCT ||
           format == FORMAT_DEC;
}

static void read_data(const Calculator *calculator, Data *data) {
    memcpy(data->totals, &calculator->machine.ram[PROGRAM_DATA], sizeof data->totals);
    data_list_read(calculator, &data->list);
}

static void write_data(Calculator *calculator, const Data *data) {
    uint8_t *ram = calculator->machine.ram;
    if (memcmp(&ram[PROGRAM_DATA], data->totals, sizeof data->totals) != 0) {
        memcpy(&ram[PROGRAM_DATA], data->totals, sizeof data->totals);
        ram[PROGRAM_DATA_REVISION]++;
    }
    data_list_write(calculator, &data->list);
}

Settings settings_read(const Calculator *calculator) {
    const uint8_t *ram = calculator->machine.ram;
    Settings settings = {
        .variable_names = calculator->variables,
        .format = ram[PROGRAM_DISPLAY_FORMAT],
        .decimals = ram[PROGRAM_DECIMALS],
    };
    memcpy(&settings.memory, &ram[PROGRAM_MEMORY], sizeof settings.memory);
    memcpy(&settings.answer, &ram[PROGRAM_ANSWER], sizeof settings.answer);
    memcpy(settings.registers, &ram[PROGRAM_REGISTERS], sizeof settings.registers);
    memcpy(settings.variables, &ram[VARIABLES], sizeof settings.variables);
    read_data(calculator, &settings.data);
    rpn_read(calculator, &settings.stack);
    for (const Mode *mode = modes; mode->name; mode++) {
        mode_set(&settings, mode, ram[mode->address]);
    }
    return settings;
}

bool settings_write(Calculator *calculator, const Settings *settings) {
    uint8_t *ram = calculator->machine.ram;
    rpn_write(calculator, settings->entry_order, &settings->stack);
    ram[PROGRAM_DISPLAY_FORMAT] = (uint8_t)settings->format;
    ram[PROGRAM_DECIMALS] = (uint8_t)settings->decimals;
    memcpy(&ram[PROGRAM_MEMORY], &settings->memory, sizeof settings->memory);
    memcpy(&ram[PROGRAM_ANSWER], &settings->answer, sizeof settings->answer);
    memcpy(&ram[PROGRAM_REGISTERS], settings->registers, sizeof settings->registers);
    memcpy(&ram[VARIABLES], settings->variables, sizeof settings->variables);
    write_data(calculator, &settings->data);
    for (const Mode *mode = modes; mode->name; mode++) {
        ram[mode->address] = (uint8_t)mode_of(settings, mode);
    }
    calculator->variables = settings->variable_names;
    calculator_unload_functions(calculator); // their steps hold the places of variables
    ram[PROGRAM_NEEDS_DRAWING] = true;
    return calculator_draw(calculator);
}
