// Edits of the input line.
#ifndef UI_INPUT_EDITOR_H
#define UI_INPUT_EDITOR_H

#include "calc/script/text.h"
#include "ui/session/input_events.h"
#include "ui/session/input_line.h"

// Inserts the text at the cursor, or in place of a selected line, without what is not printable.
// Returns false, and changes nothing, if it does not fit.
bool editor_insert(InputLine *line, Text text);

// Erases from this place to the cursor.
void editor_erase_from(InputLine *line, size_t start);

// Moves or erases as the key does in a shell. Returns false if it is no such key.
bool editor_key(InputLine *line, Keystroke stroke);

static inline Text editor_before_cursor(const InputLine *line) {
    return (Text){line->text, line->text + (line->is_selected ? 0 : line->cursor)};
}

#endif
