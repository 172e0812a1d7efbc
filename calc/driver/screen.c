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

// The Utility's glyphs are pieces of large characters. This maps each to one of the fixed codes.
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

// A dot stands for four by two pixels, and is raised if any of them is lit.
static unsigned braille_dots(const Machine *machine, uint8_t code) {
    static const uint8_t left[] = {0x01, 0x02, 0x04, 0x40};
    static const uint8_t right[] = {0x08, 0x10, 0x20, 0x80};
    unsigned dots = 0;
    for (int line = 0; line < GLYPH_SIZE; line++) {
        const uint8_t pixels = video_glyph_row(machine, code, line);
        dots |= (pixels & 0xF0 ? left[line / 2] : 0U) | (pixels & 0x0F ? right[line / 2] : 0U);
    }
    return dots;
}

// Each curve has its own character. An axis shows by its direction.
static char ascii_for_pixels(const Machine *machine, VideoCell video) {
    static const uint8_t curves[] = {PROGRAM_CURVE_COLOURS};
    const uint8_t *curve = memchr(curves, video.colour, sizeof curves);
    if (video.colour != PROGRAM_AXIS_COLOUR) {
        return "*ox@"[curve != NULL ? curve - curves : 3]; // the last is the cursor
    }
    const bool is_upright = video_glyph_row(machine, video.code, 0) != 0;
    const bool is_level = video_glyph_row(machine, video.code, GLYPH_SIZE / 2 - 1) == UINT8_MAX;
    return ".|-+"[is_upright + 2 * is_level];
}

static ScreenCell cell_of_plot(const Machine *machine, VideoCell video, int row) {
    if (row == PROGRAM_PLOT_TOP + PROGRAM_PLOT_ROWS) { // the ticks, which are cut out of the frame
        const bool has_tick = video_glyph_row(machine, video.code, 0) != UINT8_MAX;
        const char tick = has_tick ? '\'' : ' ';
        return (ScreenCell){{tick}, .ascii = tick, .colour = video.colour};
    }
    ScreenCell cell = {" ", .ascii = ' ', .colour = video.colour};
    const unsigned dots = braille_dots(machine, video.code);
    if (dots != 0) { // U+2800 and up
        memcpy(cell.utf8, (uint8_t[]){0xE2, (uint8_t)(0xA0 | dots >> 6), 0x80 | (dots & 0x3F)}, 3);
        cell.ascii = ascii_for_pixels(machine, video);
    }
    cell.is_lit = video.colour == PROGRAM_CURSOR_COLOUR;
    cell.is_on_black = !cell.is_lit;
    return cell;
}

ScreenCell screen_cell(const Calculator *calculator, int row, int column) {
    const VideoCell video = video_cell(&calculator->machine, row, column);
    const bool has_view = calculator->machine.ram[PROGRAM_SHOWN_PAGE] == PROGRAM_VIEW_LAYOUT;
    if (has_view && video.code >= PROGRAM_FIRST_FREE_CODE) {
        return cell_of_plot(&calculator->machine, video, row);
    }
    ScreenCell cell = cell_of_code(fixed_code(calculator, video.code, column));
    cell.colour = video.colour;
    const bool is_display =
        row == screen_display_row(calculator) && video.colour != PROGRAM_MENU_COLOUR;
    cell.is_lit = is_display || video.colour == PROGRAM_FOCUS_COLOUR ||
                  (row >= SCREEN_KEYPAD_TOP && !has_view && video.colour == PROGRAM_LIT_COLOUR);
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
         *code && end < display.text + sizeof display.text - sizeof "∠"; code++) {
        end = stpcpy(end, *code == PROGRAM_ROUGHLY ? "" : cell_of_code((uint8_t)*code).utf8);
    }
    return display;
}
