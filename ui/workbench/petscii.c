#include "ui/workbench/petscii.h"

#include <string.h>

#include "emu/video.h"

enum {
    RETURN = PETSCII_RETURN,
    DELETE = 0x14,
    PI = 0xFF,
    LOWER_CASE = 0x0E,
    CURSOR_RIGHT = 0x1D, // BASIC prints it after a number
    SHIFT = 0x80,
};

// In the upper-case set, the last two ranges are graphics on a C64. They far more often come from
// an assembler that was given letters, so they are shown as those letters.
static char letter(const Printer *printer, uint8_t code) {
    if (code >= 'A' && code <= 'Z') {
        return (char)(printer->is_lower_case ? code - 'A' + 'a' : code);
    }
    if (code >= 'a' && code <= 'z') {
        return (char)(printer->is_lower_case ? code - 'a' + 'A' : code);
    }
    return (char)(code >= SHIFT + 'A' && code <= SHIFT + 'Z' ? code - SHIFT : 0);
}

static const char *symbol(uint8_t code) {
    switch (code) {
    case RETURN:
    case SHIFT + RETURN: return "\n";
    case CURSOR_RIGHT:
    case SHIFT + ' ': return " ";
    case '[': return "[";
    case ']': return "]";
    case 0x5C: return "£";
    case 0x5E: return "↑";
    case 0x5F: return "←";
    case 0x7E:
    case 0xDE:
    case PI: return "π";
    default: return code % SHIFT < ' ' ? "" : "▒";
    }
}

void printer_put(Printer *printer, uint8_t code) {
    if (code % SHIFT == LOWER_CASE) {
        printer->is_lower_case = code == LOWER_CASE;
    }
    const char ascii[] = {(char)(code >= ' ' && code <= '@' ? code : letter(printer, code)), '\0'};
    const char *text = *ascii ? ascii : symbol(code);
    if (*text) {
        fputs(text, printer->stream);
        printer->is_mid_line = *text != '\n';
    }
}

static bool shows_lower_case(const Machine *machine) {
    enum { SECOND_SET = 0x0800 };
    return video_characters_address(machine) & SECOND_SET;
}

// Graphics stand where the upper-case set has no letters.
static uint8_t code_of_cell(uint8_t cell, bool is_lower_case) {
    enum { GRAPHIC = 0xB0, PI_CELL = 0x5E };
    static const uint8_t first_codes[] = {0x40, 0x20, 0xC0, 0xA0};
    cell %= SHIFT;
    if (cell / 32 == 2 && !is_lower_case) {
        return cell == PI_CELL ? PI : GRAPHIC;
    }
    return cell == PI_CELL ? GRAPHIC : first_codes[cell / 32] + cell % 32;
}

void petscii_print_screen(FILE *stream, const Machine *machine) {
    Printer printer = {.stream = stream, .is_lower_case = shows_lower_case(machine)};
    for (int row = 0; row < VIDEO_ROWS; row++) {
        uint8_t codes[VIDEO_COLUMNS];
        int length = 0;
        for (int column = 0; column < VIDEO_COLUMNS; column++) {
            codes[column] =
                code_of_cell(video_cell(machine, row, column).code, printer.is_lower_case);
            length = codes[column] % SHIFT == ' ' ? length : column + 1;
        }
        for (int column = 0; column < length; column++) {
            printer_put(&printer, codes[column]);
        }
        printer_put(&printer, RETURN);
    }
}

int petscii_key(const char *character, const Machine *machine) {
    enum { FIRST_LEAD_BYTE = 0xC0, ASCII_DELETE = 0x7F };
    uint8_t byte = (uint8_t)*character;
    switch (byte) {
    case '\n': return RETURN;
    case '\t': return ' ';
    case '\b':
    case ASCII_DELETE: return DELETE;
    default: break;
    }
    if (byte >= 'a' && byte <= 'z') {
        return byte - 'a' + 'A';
    }
    if (byte >= 'A' && byte <= 'Z') {
        return shows_lower_case(machine) ? SHIFT + byte : byte;
    }
    if (byte <= '_' || (byte >= SHIFT && byte < FIRST_LEAD_BYTE)) {
        return byte;
    }
    static const uint8_t symbols[] = {0x5C, 0x5E, 0x5F, PI};
    for (size_t i = 0; i < sizeof symbols; i++) {
        if (strcmp(symbol(symbols[i]), character) == 0) {
            return symbols[i];
        }
    }
    return NO_KEY;
}
