// One line of text being edited, with the lines entered before it.
#ifndef UI_SESSION_EDITOR_H
#define UI_SESSION_EDITOR_H

#include <stdbool.h>

#include "ui/session/input_events.h"

enum { EDITOR_CAPACITY = 1000, EDITOR_HISTORY = 100 };

typedef struct {
    uint32_t characters[EDITOR_CAPACITY];
    int length;
} EditorLine;

typedef struct {
    EditorLine line;
    int cursor;
    EditorLine history[EDITOR_HISTORY]; // newest first
    int history_count;
    int age;          // of the line shown: 0 for the new one, 1 for the newest in the history
    EditorLine draft; // the new line, while an older one is shown
} Editor;

// Inserts a character, or does what the key does in a shell. Returns false if the line is full.
bool editor_key(Editor *editor, Keystroke stroke);

// Adds the line to the history, and starts an empty one.
void editor_finish_line(Editor *editor);

#endif
