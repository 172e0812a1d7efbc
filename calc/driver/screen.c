#include "calc/driver/screen.h"

#include <string.h>

#include "calc/program/program.h"
#include "emu/video.h"

enum { REVERSED = 0x80, TALL_GLYPHS = sizeof PROGRAM_TALL_CHARACTERS - 1 };

// In the order of utility/layout.asm.
static const char grid_ascii[] = "+++-+++-+++-||| +++-";
static const char grid_utf8[PROGRAM_GRID_GLYPHS][4] = {
    "┌", "┬", "┐", "─", "├", "┼", "┤", "─", "└", "┴",
    "┘", "─", "│", "│", "│", " ", "├", "┬", "┤", "─",
};

static bool is_among(uint8_t code, int first, int count) {
    return code >= first && code < first + count;
}

// A tall character reads as text in its lower half.
static char character_of(uint8_t code) {
    if (is_among(code, PROGRAM_TALL_LOWER, TALL_GLYPHS)) {
        return PROGRAM_TALL_CHARACTERS[code - PROGRAM_TALL_LOWER];
    }
    int ascii = code & ~REVERSED;
    return (char)(ascii >= ' ' && ascii <= '~' ? ascii : ' ');
}

ScreenCell screen_cell(const Calculator *calculator, int row, int column) {
    VideoCell video = video_cell(&calculator->machine, row, column);
    ScreenCell cell = {.colour = video.colour, .is_reversed = video.code & REVERSED};
    if (is_among(video.code, PROGRAM_GRID, PROGRAM_GRID_GLYPHS)) {
        cell.ascii = grid_ascii[video.code - PROGRAM_GRID];
        memcpy(cell.utf8, grid_utf8[video.code - PROGRAM_GRID], sizeof cell.utf8);
        cell.is_grid = cell.ascii != ' ';
    } else if ((video.code & ~REVERSED) == PROGRAM_DEGREE_SIGN) {
        cell.ascii = 'o';
        memcpy(cell.utf8, "°", sizeof "°");
    } else {
        cell.ascii = cell.utf8[0] = character_of(video.code);
    }
    return cell;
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
    const uint8_t *code = &calculator->machine.ram[PROGRAM_DISPLAY_TEXT];
    for (; *code && end < display.text + sizeof display.text - sizeof "°"; code++) {
        end = stpcpy(end, *code == PROGRAM_DEGREE_SIGN ? "°" : (const char[]){(char)*code, '\0'});
    }
    return display;
}
