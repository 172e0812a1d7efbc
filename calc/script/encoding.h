// Turns the bytes of a script into UTF-8.
#ifndef CALC_SCRIPT_ENCODING_H
#define CALC_SCRIPT_ENCODING_H

#include <iconv.h>

#include "calc/script/text.h"

// No byte becomes more than this many.
enum { MOST_GROWTH = 3 };

// Takes a byte-order mark off the start of a script. Returns iconv's name for the encoding if that
// is UTF-16 or UTF-32, and otherwise NULL.
const char *encoding_detect(Text *start);

// Opens iconv on first use, since that takes longer than a calculation.
typedef struct {
    const char *encoding;
    bool is_open;
    iconv_t converter;
} Decoder;

// Moves whole characters from `input` to `*output`, which must have room, and advances both.
// Returns false at bytes that are no character.
bool decoder_convert(Decoder *decoder, Text *input, char **output);

void decoder_close(Decoder *decoder);

#endif
