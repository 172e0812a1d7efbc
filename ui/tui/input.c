#include "ui/tui/input.h"

#include <string.h>

#include "calc/script/text.h"
#include "ui/session/unicode.h"

#define PASTE_START "\033[200~"
#define PASTE_END   "\033[201~"

enum { ESC = 0x1B, MARK_LENGTH = sizeof PASTE_START - 1, LONGEST_SEQUENCE = 64 };

// A sequence's bytes arrive together, so the wait after ESC can be too short to notice.
enum { ESCAPE_PATIENCE_MS = 20, SEQUENCE_PATIENCE_MS = 500, PASTE_PATIENCE_MS = 5000 };

// Each read_ function returns how many bytes the input takes, or 0 if they have not all come.
typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

static Input key(Keystroke stroke) {
    return (Input){.kind = stroke == STROKE_NONE ? INPUT_IGNORED : INPUT_KEY, .stroke = stroke};
}

static bool has_mark_at(Bytes waiting, size_t offset, const char *mark) {
    return offset + MARK_LENGTH <= waiting.length &&
           memcmp(waiting.bytes + offset, mark, MARK_LENGTH) == 0;
}

// The text itself may hold an end mark, so the last one counts.
static size_t read_paste(Bytes waiting, Input *input) {
    size_t end = 0;
    for (const char *mark = waiting.bytes;
         (mark = memchr(mark + 1, ESC, (size_t)(waiting.bytes + waiting.length - mark - 1))) !=
         NULL;) {
        const size_t at = (size_t)(mark - waiting.bytes);
        if (has_mark_at(waiting, at, PASTE_END)) {
            end = at;
        } else if (end && has_mark_at(waiting, at, PASTE_START)) {
            break;
        }
    }
    if (!end) {
        return 0;
    }
    *input = (Input){INPUT_PASTE, .text = waiting.bytes + MARK_LENGTH, .length = end - MARK_LENGTH};
    return end + MARK_LENGTH;
}

static Input mouse(int code, int column, int row, bool is_release) {
    enum { MODIFIERS = 0x1C, LEFT = 0, OLD_RELEASE = 3, MOTION = 0x20, WHEEL = 0x40 };
    Input input = {INPUT_MOUSE, .mouse = {MOUSE_MOVE, row - 1, column - 1, false}};
    switch (code & ~MODIFIERS) {
    case LEFT: input.mouse.act = is_release ? MOUSE_RELEASE : MOUSE_PRESS; break;
    case OLD_RELEASE: input.mouse.act = MOUSE_RELEASE; break;
    case WHEEL: input.mouse.act = MOUSE_WHEEL_UP; break;
    case WHEEL + 1: input.mouse.act = MOUSE_WHEEL_DOWN; break;
    default: input.kind = code & MOTION ? INPUT_MOUSE : INPUT_IGNORED;
    }
    return input;
}

// ESC [ M and three bytes, from terminals that lack the decimal form.
static size_t read_old_mouse(Bytes waiting, Input *input) {
    const unsigned char *report = (const unsigned char *)waiting.bytes + 3;
    if (waiting.length < 6) {
        return 0;
    }
    *input = mouse(report[0] - ' ', report[1] - ' ', report[2] - ' ', false);
    return 6;
}

static Keystroke key_with_letter(char letter) {
    switch (letter) {
    case 'A': return STROKE_UP;
    case 'B': return STROKE_DOWN;
    case 'C': return STROKE_RIGHT;
    case 'D': return STROKE_LEFT;
    case 'H': return STROKE_HOME;
    case 'F': return STROKE_END;
    case 'P': return STROKE_HELP;
    case 'R': return STROKE_F3;
    case 'Z': return STROKE_TAB;
    default: return STROKE_NONE;
    }
}

static Keystroke key_with_number(int number) {
    switch (number) {
    case 1:
    case 7: return STROKE_HOME;
    case 3: return STROKE_DELETE;
    case 4:
    case 8: return STROKE_END;
    case 5: return STROKE_PAGE_UP;
    case 6: return STROKE_PAGE_DOWN;
    case 11: return STROKE_HELP;
    case 13: return STROKE_F3;
    case 15: return STROKE_F5;
    case 18: return STROKE_F7;
    case 21: return STROKE_MENUS;
    default: return STROKE_NONE;
    }
}

// After ESC O. A numeric pad in application mode sends its characters 64 too high.
static Keystroke key_of_pad(char letter) {
    if (letter >= 'j' && letter <= 'y') {
        return (Keystroke)letter - 64;
    }
    if (letter == 'X') {
        return '=';
    }
    return letter == 'M' ? STROKE_ENTER : key_with_letter(letter);
}

static Input interpret(const char *sequence, const int numbers[3], char final) {
    if (sequence[1] == 'O') {
        return key(key_of_pad(final));
    }
    if (sequence[2] == '<') {
        return mouse(numbers[0], numbers[1], numbers[2], final == 'm');
    }
    if (final == 'I') {
        return (Input){.kind = INPUT_FOCUS};
    }
    enum { ALT_BIT = 2 }; // of the modifiers, which are sent plus one
    const Keystroke stroke = final == '~' ? key_with_number(numbers[0]) : key_with_letter(final);
    const bool has_alt = stroke != STROKE_NONE && numbers[1] > 0 && (numbers[1] - 1) & ALT_BIT;
    return key(has_alt ? stroke | WITH_ALT : stroke);
}

// ESC, [ or O, numbers and punctuation, and a final letter.
static size_t read_sequence(Bytes waiting, Input *input) {
    int numbers[3] = {0};
    size_t count = 0;
    for (size_t at = 2; at < waiting.length; at++) {
        char byte = waiting.bytes[at];
        if (byte < ' ' || byte > '~' || at == LONGEST_SEQUENCE) {
            return at;
        }
        if (byte >= '@' || (byte == '$' && count == 0)) { // rxvt ends shifted keys with $
            *input = interpret(waiting.bytes, numbers, byte);
            return at + 1;
        }
        if (byte == ';') {
            count++;
        } else if (byte >= '0' && byte <= '9' && count < 3 && numbers[count] < 100000) {
            numbers[count] = numbers[count] * 10 + (byte - '0');
        }
    }
    return 0;
}

// The Linux console's F1 to F5 are ESC [ [ and a letter.
static size_t read_console_key(Bytes waiting, Input *input) {
    if (waiting.length < 4) {
        return 0;
    }
    switch (waiting.bytes[3]) {
    case 'A': *input = key(STROKE_HELP); break;
    case 'C': *input = key(STROKE_F3); break;
    case 'E': *input = key(STROKE_F5); break;
    default: *input = key(STROKE_NONE);
    }
    return 4;
}

static bool starts_sequence(Bytes waiting) {
    return waiting.length > 1 && waiting.bytes[0] == ESC &&
           (waiting.bytes[1] == '[' || waiting.bytes[1] == 'O');
}

static size_t read_bracketed(Bytes waiting, Input *input) {
    if (waiting.length < 3) {
        return 0;
    }
    if (has_mark_at(waiting, 0, PASTE_START)) {
        return read_paste(waiting, input);
    }
    if (waiting.bytes[1] == '[' && waiting.bytes[2] == 'M') {
        return read_old_mouse(waiting, input);
    }
    return waiting.bytes[2] == '[' ? read_console_key(waiting, input)
                                   : read_sequence(waiting, input);
}

static Keystroke key_of_character(uint32_t character) {
    switch (character) {
    case '\r':
    case '\n': return STROKE_ENTER;
    case '\b':
    case 0x7F: return STROKE_BACKSPACE;
    case '\t': return STROKE_TAB;
    case ESC: return STROKE_ESCAPE;
    default: return character;
    }
}

static bool may_become_utf8(Bytes waiting) {
    bool is_start = waiting.length < LONGEST_UTF8 && (uint8_t)waiting.bytes[0] >= 0xC2;
    for (size_t i = 1; is_start && i < waiting.length; i++) {
        is_start = (waiting.bytes[i] & 0xC0) == 0x80;
    }
    return is_start;
}

// What is not UTF-8 is taken as Latin-1.
static size_t read_character(Bytes waiting, Input *input) {
    Text rest = {waiting.bytes, waiting.bytes + waiting.length};
    int32_t character = text_take(&rest);
    if (character == BROKEN_CHARACTER) {
        *input = key((uint8_t)waiting.bytes[0]);
        return may_become_utf8(waiting) ? 0 : 1;
    }
    *input = key(key_of_character((uint32_t)character));
    return (size_t)(rest.start - waiting.bytes);
}

// A terminal sends Alt with a key as ESC and that key, in one write.
static size_t read_escape(Bytes waiting, bool came_alone, Input *input) {
    if (waiting.length == 1 || starts_sequence(waiting)) {
        return read_bracketed(waiting, input);
    }
    const Bytes after = {waiting.bytes + 1, waiting.length - 1};
    Input other = {.kind = INPUT_IGNORED};
    size_t length = 0;
    if (starts_sequence(after)) {
        length = read_bracketed(after, &other);
    } else if (after.bytes[0] != ESC) {
        length = read_character(after, &other);
    }
    if (!came_alone && other.kind == INPUT_KEY) {
        *input = key(other.stroke | WITH_ALT);
        return 1 + length;
    }
    *input = key(STROKE_ESCAPE);
    return 1;
}

static Bytes waiting_in(const InputQueue *queue) {
    return (Bytes){queue->bytes + queue->start, queue->end - queue->start};
}

void input_feed(InputQueue *queue, const char *bytes, size_t length) {
    Bytes waiting = waiting_in(queue);
    memmove(queue->bytes, waiting.bytes, waiting.length);
    queue->start = 0;
    queue->end = waiting.length;
    queue->escape_came_alone = waiting.length == 1 && queue->bytes[0] == ESC;
    if (queue->end + length > INPUT_CAPACITY) {
        // The last bytes stay, since the end mark may have begun in them.
        size_t kept = INPUT_CAPACITY - INPUT_CHUNK - MARK_LENGTH;
        memmove(queue->bytes + kept, queue->bytes + queue->end - MARK_LENGTH, MARK_LENGTH);
        queue->end = kept + MARK_LENGTH;
    }
    memcpy(queue->bytes + queue->end, bytes, length);
    queue->end += length;
}

bool input_next(InputQueue *queue, Input *input) {
    Bytes waiting = waiting_in(queue);
    if (waiting.length == 0) {
        return false;
    }
    *input = (Input){.kind = INPUT_IGNORED};
    const bool came_alone = queue->start == 0 && queue->escape_came_alone;
    const size_t length = waiting.bytes[0] == ESC ? read_escape(waiting, came_alone, input)
                                                  : read_character(waiting, input);
    queue->start += length;
    return length > 0;
}

int input_patience_ms(const InputQueue *queue) {
    Bytes waiting = waiting_in(queue);
    if (waiting.length == 0) {
        return -1;
    }
    if (has_mark_at(waiting, 0, PASTE_START)) {
        return PASTE_PATIENCE_MS;
    }
    return waiting.length == 1 || (waiting.length == 2 && starts_sequence(waiting))
               ? ESCAPE_PATIENCE_MS
               : SEQUENCE_PATIENCE_MS;
}

Input input_give_up(InputQueue *queue) {
    Bytes waiting = waiting_in(queue);
    queue->start = queue->end;
    if (has_mark_at(waiting, 0, PASTE_START)) {
        return (Input){INPUT_PASTE, .text = ""};
    }
    if (waiting.length == 2 && starts_sequence(waiting)) {
        return key((Keystroke)waiting.bytes[1] | WITH_ALT);
    }
    return key(waiting.length == 1 ? key_of_character((uint8_t)waiting.bytes[0]) : STROKE_NONE);
}

bool input_asks_to_stop(const char *bytes, size_t length) {
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] == CONTROL('C') ||
            (bytes[at] == ESC && !starts_sequence((Bytes){bytes + at, length - at}))) {
            return true;
        }
    }
    return false;
}
