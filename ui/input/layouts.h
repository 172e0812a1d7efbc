// Normalizes keyboards that do not send the plain character: other scripts' digits, the wide forms
// of East Asian input, and ^ as a dead key.
#ifndef UI_INPUT_LAYOUTS_H
#define UI_INPUT_LAYOUTS_H

#include "ui/session/input_line.h"
#include "ui/session/unicode.h"

uint32_t layout_plain_form(uint32_t character);

typedef struct {
    char text[LONGEST_UTF8 + 1];
} TypedText;

// The text to insert for a character. It may stand in for the one before the cursor too, which is
// then erased.
TypedText layout_text_for(InputLine *line, uint32_t character);

#endif
