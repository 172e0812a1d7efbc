#include "ui/input/editor.h"

#include <ctype.h>
#include <string.h>

#include "ui/session/unicode.h"

// Moves all from `from` to the end of the line so that it starts at `to`.
static void shift_tail(InputLine *line, size_t from, size_t to) {
    memmove(line->text + to, line->text + from, strlen(line->text + from) + 1);
}

bool editor_insert(InputLine *line, Text text) {
    if ((line->is_selected ? 0 : strlen(line->text)) + text_length(text) > LINE_CAPACITY) {
        return false;
    }
    if (line->is_selected || line_is_empty(line)) {
        *line = (InputLine){0};
    } else if (line->cursor == 0) {
        line->starts_with_sign = true;
    }
    char printable[LINE_CAPACITY + LONGEST_UTF8];
    size_t length = 0;
    for (int32_t character = 0; (character = text_take(&text)) != NO_CHARACTER;) {
        character = character == '\t' ? ' ' : character;
        if (character_is_printable(character)) {
            length += unicode_encode((uint32_t)character, printable + length);
        }
    }
    shift_tail(line, line->cursor, line->cursor + length);
    memcpy(line->text + line->cursor, printable, length);
    line->cursor += length;
    return true;
}

static void erase(InputLine *line, size_t start, size_t end) {
    shift_tail(line, end, start);
    line->cursor = start;
}

void editor_erase_from(InputLine *line, size_t start) {
    erase(line, start, line->cursor);
}

static size_t place_before(const InputLine *line, size_t place) {
    return (size_t)(unicode_previous(line->text, line->text + place) - line->text);
}

static bool is_in_word(char byte) {
    return isalnum((unsigned char)byte) || byte == '.' || byte == '_';
}

// A word is a name, a number or any other single character, with the blanks after it.
static size_t start_of_word(const InputLine *line) {
    size_t end = line->cursor;
    while (end > 0 && line->text[end - 1] == ' ') {
        end--;
    }
    size_t start = end;
    while (start > 0 && is_in_word(line->text[start - 1])) {
        start--;
    }
    return start < end ? start : place_before(line, end);
}

bool editor_key(InputLine *line, Keystroke stroke) {
    const size_t cursor = line->cursor;
    const size_t end = strlen(line->text);
    const char *rest = line->text + cursor;
    unicode_next(&rest);
    const size_t right = (size_t)(rest - line->text);
    switch (stroke) {
    case CONTROL('B'):
    case STROKE_LEFT: line->cursor = place_before(line, cursor); break;
    case CONTROL('F'):
    case STROKE_RIGHT: line->cursor = right; break;
    case CONTROL('A'):
    case STROKE_HOME: line->cursor = 0; break;
    case CONTROL('E'):
    case STROKE_END: line->cursor = end; break;
    case CONTROL('D'):
    case STROKE_DELETE:
        erase(line, line->is_selected ? 0 : cursor, line->is_selected ? end : right);
        break;
    case STROKE_BACKSPACE: erase(line, place_before(line, cursor), cursor); break;
    case CONTROL('W'): erase(line, start_of_word(line), cursor); break;
    case CONTROL('U'): erase(line, 0, cursor); break;
    case CONTROL('K'): erase(line, cursor, end); break;
    default: return false;
    }
    line->is_selected = false;
    return true;
}
