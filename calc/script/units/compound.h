// The rules for units as a line writes them: km, km/h, m/s², J/(kg K), miles per hour, sq ft.
#ifndef CALC_SCRIPT_UNITS_COMPOUND_H
#define CALC_SCRIPT_UNITS_COMPOUND_H

#include "calc/script/parser.h"
#include "calc/script/units/measure.h"

typedef struct {
    Measure measure;
    const char *zero; // the offset of a temperature scale that stands alone; otherwise NULL
    Text source;
} Compound;

bool compound_starts(Text text);

// Takes one off the text, or refuses the line. After an angle, ' and " are its minutes and seconds.
Compound compound_take(Parser *parser, Text *rest, bool follows_angle);

// Takes `to`, `in`, `as` or an arrow off the text, if it starts with one.
bool take_conversion_word(Text *rest);

// Whether the text holds one of those.
bool may_convert(Text text);

// Whether the text starts with the name of a mode that is no unit, as the hex of 255 to hex.
bool format_starts(Text text);

#endif
