#include "ui/session/editor.h"

#include <string.h>

// Moves all from `from` to the end of the line so that it starts at `to`.
static void shift_tail(EditorLine *line, int from, int to) {
    memmove(&line->characters[to], &line->characters[from],
            (size_t)(line->length - from) * sizeof line->characters[0]);
    line->length += to - from;
}

static bool insert(Editor *editor, uint32_t character) {
    if (editor->line.length == EDITOR_CAPACITY) {
        return false;
    }
    shift_tail(&editor->line, editor->cursor, editor->cursor + 1);
    editor->line.characters[editor->cursor++] = character;
    return true;
}

static void erase(Editor *editor, int start, int end) {
    shift_tail(&editor->line, end, start);
    editor->cursor = start;
}

static int start_of_word(const Editor *editor) {
    int start = editor->cursor;
    while (start > 0 && editor->line.characters[start - 1] == ' ') {
        start--;
    }
    while (start > 0 && editor->line.characters[start - 1] != ' ') {
        start--;
    }
    return start;
}

bool editor_key(Editor *editor, Keystroke stroke) {
    int cursor = editor->cursor;
    int length = editor->line.length;
    int left = cursor > 0 ? cursor - 1 : 0;
    int right = cursor < length ? cursor + 1 : length;
    switch (stroke) {
    case CONTROL('B'):
    case STROKE_LEFT: editor->cursor = left; break;
    case CONTROL('F'):
    case STROKE_RIGHT: editor->cursor = right; break;
    case CONTROL('A'):
    case STROKE_HOME: editor->cursor = 0; break;
    case CONTROL('E'):
    case STROKE_END: editor->cursor = length; break;
    case CONTROL('D'):
    case STROKE_DELETE: erase(editor, cursor, right); break;
    case STROKE_BACKSPACE: erase(editor, left, cursor); break;
    case CONTROL('W'): erase(editor, start_of_word(editor), cursor); break;
    case CONTROL('U'): erase(editor, 0, cursor); break;
    case CONTROL('K'): erase(editor, cursor, length); break;
    default: return !unicode_is_printable(stroke) || insert(editor, stroke);
    }
    return true;
}

void editor_set(Editor *editor, const char *text) {
    erase(editor, 0, editor->line.length);
    while (*text) {
        const uint32_t character = unicode_next(&text);
        if (unicode_is_printable(character)) {
            insert(editor, character);
        }
    }
}

bool editor_browse(Editor *editor, const History *history, int step) {
    const int age = editor->age + step;
    if (age < 0 || age > history->count) {
        return false;
    }
    if (editor->age == 0) {
        editor->newest = editor->line;
    }
    editor->age = age;
    if (age > 0) {
        editor_set(editor, history->lines[history->count - age].text);
    } else {
        editor->line = editor->newest;
        editor->cursor = editor->line.length;
    }
    return true;
}

EditorText editor_text(const Editor *editor) {
    EditorText text;
    char *end = text.text;
    for (int i = 0; i < editor->line.length; i++) {
        end += unicode_encode(editor->line.characters[i], end);
    }
    *end = '\0';
    return text;
}
