// The picture that the VIC-II shows in standard text mode, read from the machine as it stands.
#ifndef EMU_VIDEO_H
#define EMU_VIDEO_H

#include "emu/machine.h"

enum { VIDEO_COLUMNS = 40, VIDEO_ROWS = 25, GLYPH_SIZE = 8, VIDEO_COLOURS = 16 };

typedef struct {
    uint8_t code;   // Which glyph.
    uint8_t colour; // Of its set pixels; the others show the background.
} VideoCell;

typedef struct {
    uint8_t red, green, blue;
} Rgb;

extern const Rgb video_palette[VIDEO_COLOURS];

// Where the VIC finds the cells' codes and the glyphs, as CPU addresses.
uint16_t video_screen_address(const Machine *machine);
uint16_t video_characters_address(const Machine *machine);

VideoCell video_cell(const Machine *machine, int row, int column);

// One line of a glyph, with the leftmost pixel in bit 7. Glyphs in the character ROM are blank.
uint8_t video_glyph_row(const Machine *machine, uint8_t code, int line);

uint8_t video_background(const Machine *machine);
uint8_t video_border(const Machine *machine);

#endif
