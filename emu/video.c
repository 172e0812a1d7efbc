#include "emu/video.h"

// The chip makes its colours as an analogue signal, so any RGB is an impression of them.
const Rgb video_palette[VIDEO_COLOURS] = {
    {0x00, 0x00, 0x00}, // black
    {0xFF, 0xFF, 0xFF}, // white
    {0x8C, 0x38, 0x34}, // red
    {0x74, 0xC8, 0xC8}, // cyan
    {0x8C, 0x40, 0x98}, // purple
    {0x58, 0xA8, 0x4C}, // green
    {0x38, 0x30, 0x98}, // blue
    {0xE4, 0xE8, 0x74}, // yellow
    {0x94, 0x58, 0x28}, // orange
    {0x58, 0x40, 0x00}, // brown
    {0xFF, 0x8C, 0x84}, // light red
    {0x4C, 0x4C, 0x4C}, // dark grey
    {0x7C, 0x7C, 0x7C}, // grey
    {0xA8, 0xF0, 0x9C}, // light green
    {0x9C, 0x98, 0xFF}, // light blue
    {0xB0, 0xB0, 0xB0}, // light grey
};

// The VIC sees 16 KiB, chosen by two inverted pins of CIA 2.
static unsigned bank_address(const Machine *machine) {
    return (~cia_peek(&machine->cia2, CIA_PORT_A, machine->cycles) & 3U) * 0x4000;
}

// It sees RAM whatever $01 holds, but for the character ROM at $1000 and $9000.
static uint8_t video_read(const Machine *machine, int address) {
    return (address & 0x7000) == 0x1000 ? 0 : machine->ram[address];
}

uint16_t video_screen_address(const Machine *machine) {
    return (uint16_t)(bank_address(machine) + (machine->vic.registers[VIC_MEMORY] >> 4) * 0x400U);
}

uint16_t video_characters_address(const Machine *machine) {
    return (uint16_t)(bank_address(machine) + (machine->vic.registers[VIC_MEMORY] & 0x0EU) * 0x400);
}

VideoCell video_cell(const Machine *machine, int row, int column) {
    int index = row * VIDEO_COLUMNS + column;
    return (VideoCell){.code = video_read(machine, video_screen_address(machine) + index),
                       .colour = machine->colour_ram[index]};
}

uint8_t video_glyph_row(const Machine *machine, uint8_t code, int line) {
    return video_read(machine, video_characters_address(machine) + code * GLYPH_SIZE + line);
}

uint8_t video_background(const Machine *machine) {
    return machine->vic.registers[VIC_BACKGROUND] % VIDEO_COLOURS;
}

uint8_t video_border(const Machine *machine) {
    return machine->vic.registers[VIC_BORDER] % VIDEO_COLOURS;
}
