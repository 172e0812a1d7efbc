#include "ui/tui/colours.h"

#include <curses.h>
#include <stdlib.h>

#include "emu/video.h"

enum { DIRECT_COLOURS = 1 << 24, CUBE_START = 16, GREYS_START = 232, INDEXED_COLOURS = 256 };

static bool is_coloured;

void colours_start(void) {
    const char *refusal = getenv("NO_COLOR");
    is_coloured = !(refusal && *refusal) && has_colors() && start_color() == OK && COLORS >= 8;
}

// The first sixteen are the user's to choose, so only the rest have known values.
static Rgb indexed_colour(int index) {
    static const uint8_t levels[] = {0, 95, 135, 175, 215, 255};
    if (index >= GREYS_START) {
        uint8_t grey = (uint8_t)(8 + 10 * (index - GREYS_START));
        return (Rgb){grey, grey, grey};
    }
    index -= CUBE_START;
    return (Rgb){levels[index / 36], levels[index / 6 % 6], levels[index % 6]};
}

// A shift of hue is easier to see than one of brightness, so it weighs more.
static int distance(Rgb a, Rgb b) {
    int red = a.red - b.red;
    int green = a.green - b.green;
    int blue = a.blue - b.blue;
    int hue = (red - green) * (red - green) + (green - blue) * (green - blue);
    return red * red + green * green + blue * blue + hue;
}

static int nearest_indexed(Rgb wanted) {
    int nearest = CUBE_START;
    for (int index = CUBE_START; index < INDEXED_COLOURS; index++) {
        if (distance(indexed_colour(index), wanted) < distance(indexed_colour(nearest), wanted)) {
            nearest = index;
        }
    }
    return nearest;
}

static int rich_colour(Colour colour) {
    static int known[VIDEO_COLOURS];
    Rgb rgb = video_palette[colour];
    if (COLORS >= DIRECT_COLOURS) {
        return rgb.red << 16 | rgb.green << 8 | rgb.blue;
    }
    if (!known[colour]) {
        known[colour] = nearest_indexed(rgb);
    }
    return known[colour];
}

static const int basic_colours[VIDEO_COLOURS] = {
    [BLACK] = COLOR_BLACK,      [WHITE] = COLOR_WHITE,       [RED] = COLOR_RED,
    [CYAN] = COLOR_CYAN,        [PURPLE] = COLOR_MAGENTA,    [GREEN] = COLOR_GREEN,
    [BLUE] = COLOR_BLUE,        [YELLOW] = COLOR_YELLOW,     [ORANGE] = COLOR_YELLOW,
    [BROWN] = COLOR_RED,        [LIGHT_RED] = COLOR_RED,     [DARK_GREY] = COLOR_BLACK,
    [GREY] = COLOR_WHITE,       [LIGHT_GREEN] = COLOR_GREEN, [LIGHT_BLUE] = COLOR_CYAN,
    [LIGHT_GREY] = COLOR_WHITE,
};

static void use_pair(int ink, int paper, attr_t attributes) {
    int pair = alloc_pair(ink, paper);
    attr_set(attributes, 0, &pair);
}

// Text is mostly on black there, since what a terminal calls blue is seldom dark enough to read on.
static void use_basic_colours(Style style) {
    int ink = basic_colours[style.ink];
    int paper = style.paper == BLUE && !style.stands_out ? COLOR_BLACK : basic_colours[style.paper];
    if (ink == paper) {
        ink = paper == COLOR_BLACK ? COLOR_BLUE : COLOR_BLACK;
    }
    bool is_bright = style.ink == WHITE || style.ink == LIGHT_RED;
    use_pair(ink, paper, is_bright && ink != COLOR_BLACK ? A_BOLD : A_NORMAL);
}

void colours_use(Style style) {
    if (!is_coloured) {
        attrset(style.stands_out ? A_REVERSE : (style.ink == WHITE ? A_BOLD : A_NORMAL));
    } else if (COLORS < INDEXED_COLOURS) {
        use_basic_colours(style);
    } else {
        use_pair(rich_colour(style.ink), rich_colour(style.paper), A_NORMAL);
    }
}
