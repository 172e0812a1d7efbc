#include "calc/script/line_stream.h"

#include <errno.h>
#include <poll.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/encoding.h"

enum {
    CHUNK = 1 << 14,
    LONGEST_MARK = 4,
    LONGEST_LINE_END = 3,
    MOST_CONTROLS = 3, // a line with more is binary data; fewer are a syntax error
};

// The buffers are large, but memory is spent only on the parts that a script reaches.
struct LineStream {
    int descriptor;
    BeforeWaiting *before_waiting;
    size_t number;
    bool has_begun, has_ended;
    bool is_garbled; // what follows the text so far cannot be decoded
    bool follows_return;
    Decoder wide; // its encoding is NULL for UTF-8 and Windows-1252
    Decoder windows;

    size_t raw_length; // bytes yet to be decoded
    size_t start, end; // the text yet to be given
    char raw[CHUNK];
    char text[LONGEST_LINE + LONGEST_LINE_END + CHUNK * MOST_GROWTH];
    char recoded[LONGEST_LINE * MOST_GROWTH];
};

LineStream *line_stream_open(int descriptor, BeforeWaiting *before_waiting) {
    LineStream *lines = malloc(sizeof *lines);
    if (lines != NULL) {
        memset(lines, 0, offsetof(LineStream, raw));
        lines->descriptor = descriptor;
        lines->before_waiting = before_waiting;
        lines->windows.encoding = "WINDOWS-1252";
    }
    return lines;
}

void line_stream_close(LineStream *lines) {
    decoder_close(&lines->wide);
    decoder_close(&lines->windows);
    free(lines);
}

size_t line_stream_number(const LineStream *lines) {
    return lines->number;
}

static bool read_raw(LineStream *lines) {
    for (;;) {
        const ssize_t count =
            read(lines->descriptor, lines->raw + lines->raw_length, CHUNK - lines->raw_length);
        if (count >= 0) {
            lines->raw_length += (size_t)count;
            lines->has_ended = count == 0;
            return true;
        }
        // Another program may have left a shared pipe or terminal non-blocking.
        if (errno == EAGAIN) {
            poll(&(struct pollfd){lines->descriptor, POLLIN, 0}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
}

// Whether enough bytes have arrived to detect the encoding. A coprocess may send fewer than a
// byte-order mark has, and then wait for the answer.
static bool shows_encoding(const LineStream *lines) {
    return lines->has_ended || lines->raw_length >= LONGEST_MARK ||
           memchr(lines->raw, '\n', lines->raw_length) != NULL ||
           memchr(lines->raw, '\r', lines->raw_length) != NULL;
}

// Adds what has arrived to the text.
static bool fill(LineStream *lines) {
    do {
        if (!read_raw(lines)) {
            return false;
        }
    } while (!lines->has_begun && !shows_encoding(lines));

    Text raw = {lines->raw, lines->raw + lines->raw_length};
    if (!lines->has_begun) {
        lines->wide.encoding = encoding_detect(&raw);
        lines->has_begun = true;
    }
    if (lines->start > 0) {
        lines->end -= lines->start;
        memmove(lines->text, lines->text + lines->start, lines->end);
        lines->start = 0;
    }

    char *end = lines->text + lines->end;
    if (lines->wide.encoding == NULL) {
        memcpy(end, raw.start, text_length(raw));
        end += text_length(raw);
        raw.start = raw.end;
    } else {
        lines->is_garbled =
            !decoder_convert(&lines->wide, &raw, &end) || (lines->has_ended && raw.start < raw.end);
    }
    lines->end = (size_t)(end - lines->text);
    lines->raw_length = text_length(raw);
    memmove(lines->raw, raw.start, lines->raw_length);
    return true;
}

// What is known of the next line.
typedef struct {
    size_t length; // with its end, once that is found
    size_t end_length;
    size_t controls;
    bool has_high_bytes;
} Survey;

// The length of the Unicode line end (NEL, LS or PS) that the bytes end with, or 0.
static size_t unicode_line_end(const char *bytes, size_t length) {
    static const char *const ends[] = {"\xC2\x85", "\u2028", "\u2029"};
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
        const size_t size = strlen(ends[i]);
        if (length >= size && memcmp(bytes + length - size, ends[i], size) == 0) {
            return size;
        }
    }
    return 0;
}

static void survey_text(LineStream *lines, Survey *survey) {
    if (lines->follows_return && lines->start < lines->end) {
        lines->start += lines->text[lines->start] == '\n';
        lines->follows_return = false;
    }
    const char *bytes = lines->text + lines->start;
    while (survey->end_length == 0 && lines->start + survey->length < lines->end) {
        const uint8_t byte = (uint8_t)bytes[survey->length++];
        if (byte >= 0x80) {
            survey->has_high_bytes = true;
            survey->end_length = unicode_line_end(bytes, survey->length);
        } else if (byte == '\n' || byte == '\r') {
            survey->end_length = 1;
            lines->follows_return = byte == '\r';
        } else if (byte < ' ' && byte != '\t' && byte != '\f' && byte != '\033') {
            survey->controls++;
        }
    }
}

// Converts a line that is not valid UTF-8 from Windows-1252, which is almost never valid as both.
static Text recode(LineStream *lines, Text line) {
    Text rest = line;
    char *end = lines->recoded;
    if (text_is_utf8(line) || !decoder_convert(&lines->windows, &rest, &end)) {
        return line;
    }
    return (Text){lines->recoded, end};
}

static LineStreamStatus refuse(Text line, const char *place, const char *cause,
                               Diagnostic *diagnostic) {
    diagnostic_set(diagnostic, line, place, "%s", cause);
    return STREAM_NOT_SCRIPT;
}

LineStreamStatus line_stream_next(LineStream *lines, Text *line, Diagnostic *diagnostic) {
    lines->number++;
    Survey survey = {0};
    survey_text(lines, &survey);
    while (survey.end_length == 0 && !lines->has_ended && !lines->is_garbled &&
           survey.controls <= MOST_CONTROLS && survey.length < LONGEST_LINE + LONGEST_LINE_END) {
        if (lines->before_waiting != NULL && !lines->before_waiting()) {
            return STREAM_END;
        }
        if (!fill(lines)) {
            return STREAM_UNREADABLE;
        }
        survey_text(lines, &survey);
    }

    const char *start = lines->text + lines->start;
    *line = (Text){start, start + survey.length - survey.end_length};
    lines->start += survey.length;
    if (survey.controls > MOST_CONTROLS) {
        return refuse(*line, start, "this is binary data, not a script", diagnostic);
    }
    if (text_length(*line) > LONGEST_LINE) {
        return refuse(*line, start, "the line is too long: the limit is 1 MiB", diagnostic);
    }
    if (survey.end_length == 0 && lines->is_garbled) {
        diagnostic_set(diagnostic, *line, line->end, "this cannot be read as %s",
                       lines->wide.encoding);
        return STREAM_NOT_SCRIPT;
    }
    if (survey.has_high_bytes) {
        *line = recode(lines, *line);
    }
    return survey.length > 0 ? STREAM_MORE : STREAM_END;
}
