#include "calc/driver/screen.h"

#include <string.h>

#include "calc/program/program.h"
#include "emu/video.h"

// The codes below the blank.
static const struct {
    const char *plain, *block;
    uint32_t character; // the plain one
    char ascii;
} symbols[] = {PROGRAM_SYMBOLS};

int screen_expression_row(const Calculator *calculator) {
    return PROGRAM_PANEL_TOP + calculator->machine.ram[PROGRAM_EXPRESSION_ROW] / SCREEN_COLUMNS;
}

int screen_display_row(const Calculator *calculator) {
    return PROGRAM_PANEL_TOP + calculator->machine.ram[PROGRAM_DISPLAY_ROW] / SCREEN_COLUMNS + 1;
}

static const char *display_codes(const Calculator *calculator) {
    return (const char *)&calculator->machine.ram[PROGRAM_DISPLAY_TEXT];
}

// Large characters take two cells each, but read as ordinary text, set to the right.
static uint8_t code_under_large_text(const Calculator *calculator, int column) {
    const char *codes = display_codes(calculator);
    const int place = (int)strlen(codes) - (SCREEN_COLUMNS - 1 - column);
    return place >= 0 ? (uint8_t)codes[place] : ' ';
}

// The Utility's own glyphs are pieces of characters, and each reads as one of the fixed codes.
static uint8_t fixed_code(const Calculator *calculator, uint8_t code, int column) {
    static const uint8_t readings[KEYPAD_PAGE_COUNT][UINT8_MAX + 1 - PROGRAM_FIRST_FREE_CODE] = {
        PROGRAM_READINGS};
    if (code < PROGRAM_FIRST_FREE_CODE) {
        return code;
    }
    code = readings[calculator->machine.ram[PROGRAM_SHOWN_PAGE]][code - PROGRAM_FIRST_FREE_CODE];
    return code == PROGRAM_LARGE_TEXT ? code_under_large_text(calculator, column) : code;
}

static ScreenCell cell_of_code(uint8_t code) {
    if (code == PROGRAM_DEGREE_SIGN) {
        return (ScreenCell){"°", .ascii = 'o'};
    }
    if (code >= sizeof symbols / sizeof symbols[0]) {
        return (ScreenCell){{(char)code}, .ascii = (char)code};
    }
    ScreenCell cell = {.ascii = symbols[code].ascii};
    stpcpy(cell.utf8, symbols[code].plain);
    cell.block = strcmp(symbols[code].block, cell.utf8) != 0 ? symbols[code].block : NULL;
    return cell;
}

ScreenCell screen_cell(const Calculator *calculator, int row, int column) {
    const VideoCell video = video_cell(&calculator->machine, row, column);
    ScreenCell cell = cell_of_code(fixed_code(calculator, video.code, column));
    cell.colour = video.colour;
    const bool is_display =
        row == screen_display_row(calculator) && video.colour != PROGRAM_MENU_COLOUR;
    cell.is_lit = is_display || video.colour == PROGRAM_FOCUS_COLOUR ||
                  (row >= SCREEN_KEYPAD_TOP && video.colour == PROGRAM_LIT_COLOUR);
    return cell;
}

bool screen_is_shared_edge(uint8_t code) {
    return code >= PROGRAM_SMALL_EDGES && code < PROGRAM_SMALL_EDGES_END;
}

uint8_t screen_code_for(uint32_t character, char stand_in) {
    for (size_t code = PROGRAM_SMALL_EDGES_END; code < sizeof symbols / sizeof symbols[0]; code++) {
        if (symbols[code].character == character) {
            return (uint8_t)code;
        }
    }
    return character == U'°' ? PROGRAM_DEGREE_SIGN : (uint8_t)stand_in;
}

ScreenText screen_text(const Calculator *calculator) {
    ScreenText screen;
    char *end = screen.text;
    for (int row = 0; row < SCREEN_ROWS; row++) {
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            end = stpcpy(end, screen_cell(calculator, row, column).utf8);
        }
        end = stpcpy(end, "\n");
    }
    return screen;
}

DisplayText calculator_display(const Calculator *calculator) {
    DisplayText display = {{0}};
    char *end = display.text;
    for (const char *code = display_codes(calculator);
         *code && end < display.text + sizeof display.text - sizeof "°"; code++) {
        if (*code == PROGRAM_DEGREE_SIGN) {
            end = stpcpy(end, "°");
        } else if (*code != PROGRAM_ROUGHLY) {
            *end++ = *code;
        }
    }
    return display;
}
