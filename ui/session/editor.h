// One line of text being edited.
#ifndef UI_SESSION_EDITOR_H
#define UI_SESSION_EDITOR_H

#include <stdbool.h>

#include "ui/session/input_events.h"
#include "ui/session/unicode.h"
#include "ui/state/history.h"

enum { EDITOR_CAPACITY = 1000 };

typedef struct {
    uint32_t characters[EDITOR_CAPACITY];
    int length;
} EditorLine;

typedef struct {
    EditorLine line;
    int cursor;
    int age;           // of the line shown: 0 for the new one, 1 for the newest in the history
    EditorLine newest; // the new line, while an older one is shown
} Editor;

// Inserts a character, or does what the key does in a shell. Returns false if the line is full.
bool editor_key(Editor *editor, Keystroke stroke);

// Shows an older line, or with a negative step a newer one. Returns false if there is none.
bool editor_browse(Editor *editor, const History *history, int step);

// Replaces the line with UTF-8 text.
void editor_set(Editor *editor, const char *text);

typedef struct {
    char text[EDITOR_CAPACITY * LONGEST_UTF8 + 1];
} EditorText;

EditorText editor_text(const Editor *editor);

#endif
