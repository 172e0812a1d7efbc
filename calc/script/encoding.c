#include "calc/script/encoding.h"

#include <errno.h>
#include <string.h>

static const struct {
    const char *bytes;
    size_t length;
    const char *encoding;
} marks[] = {
    {"\xEF\xBB\xBF", 3, NULL},   {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"}, {"\xFE\xFF", 2, "UTF-16BE"},
};

// Without a mark, UTF-16 shows in the zero high bytes of digits, operators and line ends. A comment
// in another script hides most of them, so a third is enough.
static const char *guess_utf16(Text start) {
    const size_t units = text_length(start) / 2;
    size_t little = 0;
    size_t big = 0;
    for (const char *unit = start.start; unit + 1 < start.end; unit += 2) {
        if (unit[0] == 0 && unit[1] == 0) {
            return NULL;
        }
        little += unit[1] == 0;
        big += unit[0] == 0;
    }
    const size_t most = little > big ? little : big;
    if ((most < 2 && text_length(start) != 2) || most * 3 < units || most == 0) {
        return NULL;
    }
    return little > big ? "UTF-16LE" : "UTF-16BE";
}

const char *encoding_detect(Text *start) {
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (text_length(*start) >= marks[i].length &&
            memcmp(start->start, marks[i].bytes, marks[i].length) == 0) {
            start->start += marks[i].length;
            return marks[i].encoding;
        }
    }
    return guess_utf16(*start);
}

bool decoder_convert(Decoder *decoder, Text *input, char **output) {
    if (!decoder->is_open) {
        decoder->converter = iconv_open("UTF-8", decoder->encoding);
        decoder->is_open = (intptr_t)decoder->converter != -1;
    }
    if (!decoder->is_open) {
        return false;
    }

    // iconv only reads its input, but is not declared so.
    union {
        const char *read_only;
        char *for_iconv;
    } next = {input->start};
    size_t left = text_length(*input);
    size_t room = left * MOST_GROWTH;
    const size_t result = iconv(decoder->converter, &next.for_iconv, &left, output, &room);
    input->start = next.read_only;
    return result != (size_t)-1 || errno == EINVAL;
}

void decoder_close(Decoder *decoder) {
    if (decoder->is_open) {
        iconv_close(decoder->converter);
    }
}
