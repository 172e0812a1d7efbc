#include "ui/workbench/petscii.h"

enum {
    RETURN = 0x0D,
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
    case 0xFF: return "π";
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
