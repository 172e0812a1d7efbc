#include "ui/session/editor.h"

#include <string.h>

#include "ui/session/unicode.h"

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

static void show_line_of_age(Editor *editor, int age) {
    if (age < 0 || age > editor->history_count) {
        return;
    }
    if (editor->age == 0) {
        editor->draft = editor->line;
    }
    editor->age = age;
    editor->line = age == 0 ? editor->draft : editor->history[age - 1];
    editor->cursor = editor->line.length;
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
    case CONTROL('P'):
    case STROKE_UP: show_line_of_age(editor, editor->age + 1); break;
    case CONTROL('N'):
    case STROKE_DOWN: show_line_of_age(editor, editor->age - 1); break;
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

static bool repeats_the_last(const Editor *editor) {
    const EditorLine *line = &editor->line;
    return editor->history[0].length == line->length &&
           memcmp(editor->history[0].characters, line->characters,
                  (size_t)line->length * sizeof line->characters[0]) == 0;
}

void editor_finish_line(Editor *editor) {
    if (editor->line.length > 0 && !repeats_the_last(editor)) {
        if (editor->history_count < EDITOR_HISTORY) {
            editor->history_count++;
        }
        memmove(&editor->history[1], &editor->history[0],
                (size_t)(editor->history_count - 1) * sizeof(EditorLine));
        editor->history[0] = editor->line;
    }
    editor->line.length = 0;
    editor->cursor = 0;
    editor->age = 0;
}
