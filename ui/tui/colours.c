#include "ui/tui/colours.h"

#include <curses.h>
#include <stdlib.h>

#include "emu/video.h"

enum { DIRECT_COLOURS = 1 << 24, INDEXED_COLOURS = 256 };

static bool is_coloured;

void colours_start(void) {
    const char *refusal = getenv("NO_COLOR");
    is_coloured = !(refusal && *refusal) && has_colors() && start_color() == OK && COLORS >= 8;
}

bool colours_are_rich(void) {
    return is_coloured && COLORS >= INDEXED_COLOURS;
}

// Each colour's index among the 256. The nearest ones often have too little contrast with each
// other.
static const struct {
    int basic, indexed;
} stand_ins[VIDEO_COLOURS] = {
    [BLACK] = {COLOR_BLACK, 16},      [WHITE] = {COLOR_WHITE, 231},
    [RED] = {COLOR_RED, 88},          [CYAN] = {COLOR_CYAN, 116},
    [PURPLE] = {COLOR_MAGENTA, 97},   [GREEN] = {COLOR_GREEN, 71},
    [BLUE] = {COLOR_BLUE, 18},        [YELLOW] = {COLOR_YELLOW, 228},
    [ORANGE] = {COLOR_YELLOW, 130},   [BROWN] = {COLOR_RED, 58},
    [LIGHT_RED] = {COLOR_RED, 210},   [DARK_GREY] = {COLOR_BLACK, 238},
    [GREY] = {COLOR_WHITE, 244},      [LIGHT_GREEN] = {COLOR_GREEN, 157},
    [LIGHT_BLUE] = {COLOR_CYAN, 105}, [LIGHT_GREY] = {COLOR_WHITE, 251},
};

static int rich_colour(Colour colour) {
    Rgb rgb = video_palette[colour];
    return COLORS >= DIRECT_COLOURS ? rgb.red << 16 | rgb.green << 8 | rgb.blue
                                    : stand_ins[colour].indexed;
}

static void use_pair(int ink, int paper, attr_t attributes) {
    int pair = alloc_pair(ink, paper);
    attr_set(attributes, 0, &pair);
}

static void use_basic_colours(Style style) {
    int ink = stand_ins[style.ink].basic;
    int paper = stand_ins[style.paper].basic;
    if (ink == paper) {
        ink = paper == COLOR_BLACK ? COLOR_BLUE : COLOR_BLACK;
    }
    bool is_bright = style.ink == WHITE || style.ink == LIGHT_RED || ink == COLOR_BLUE;
    use_pair(ink, paper, is_bright && ink != COLOR_BLACK ? A_BOLD : A_NORMAL);
}

void colours_use(Style style) {
    if (!is_coloured) {
        attrset(style.stands_out ? A_REVERSE : (style.ink == WHITE ? A_BOLD : A_NORMAL));
    } else if (!colours_are_rich()) {
        use_basic_colours(style);
    } else {
        use_pair(rich_colour(style.ink), rich_colour(style.paper),
                 style.stands_out ? A_BOLD : A_NORMAL);
    }
}
