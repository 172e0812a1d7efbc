#include "ui/input/layouts.h"

#include "calc/script/scan.h"
#include "ui/input/editor.h"

uint32_t layout_plain_form(uint32_t character) {
    static const struct {
        uint32_t first, last, plain;
    } runs[] = {{0x0660, 0x0669, '0'},
                {0x066B, 0x066B, '.'},
                {0x06F0, 0x06F9, '0'},
                {0x0966, 0x096F, '0'},
                {0xFF01, 0xFF5E, '!'}};
    for (size_t i = 0; i < sizeof runs / sizeof runs[0]; i++) {
        if (character >= runs[i].first && character <= runs[i].last) {
            return character - runs[i].first + runs[i].plain;
        }
    }
    return character;
}

// A dead ^ merges with the next character. Returns that one, or 0.
static char under_dead_caret(uint32_t character) {
    for (const char *pair = "⁺+⁽(âaêeîiôoûuĉcĝgŝsŷy"; *pair; pair++) {
        if (unicode_next(&pair) == character) {
            return *pair;
        }
    }
    return 0;
}

TypedText layout_text_for(InputLine *line, uint32_t character) {
    // A raised digit or minus with more of a number after it came from that key too: 2¹0 is 2^10.
    const Text before = editor_before_cursor(line);
    const char *last = unicode_previous(before.start, before.end);
    const char lowered = superscript_lowered(scan_peek((Text){last, before.end}));
    const bool is_decimal_comma = character == ',' && !text_holds(before, '(');
    if (lowered != 0 && (is_digit((int32_t)character) || character == '.' || is_decimal_comma)) {
        editor_erase_from(line, (size_t)(last - line->text));
        return (TypedText){{'^', lowered, (char)character}};
    }
    TypedText typed = {{'^', under_dead_caret(character)}};
    if (typed.text[1] == 0) {
        typed.text[unicode_encode(character, typed.text)] = '\0';
    }
    return typed;
}
