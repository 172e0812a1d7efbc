#include "ui/input/shortcuts.h"

#include "ui/session/unicode.h"

static const struct {
    Keystroke stroke;
    const char *shortcut;
} spellings[] = {
    {STROKE_ENTER, "Enter"},
    {STROKE_BACKSPACE, "Backspace"},
    {STROKE_DELETE, "Delete"},
    {STROKE_ESCAPE, "Escape"},
    {STROKE_UP, "Up"},
    {STROKE_DOWN, "Down"},
    {STROKE_LEFT, "Left"},
    {STROKE_RIGHT, "Right"},
    {' ', "Space"},
    {U'×', "*"},
    {U'÷', "/"},
    {U'−', "-"},
    {U'√', "r"},
    {U'π', "p"},
    {U'\u066B', "."}, // the Arabic decimal separator
};

static const Key *key_for_ascii(uint32_t character) {
    char shortcut[] = {(char)character, '\0'};
    return character > ' ' && character <= '~' ? key_with_shortcut(shortcut) : NULL;
}

// Other scripts have their own digits, and East Asian input has a wide form of all ASCII.
static uint32_t plain_form(uint32_t character) {
    static const struct {
        uint32_t first, last, plain;
    } runs[] = {
        {0x0660, 0x0669, '0'}, {0x06F0, 0x06F9, '0'}, {0x0966, 0x096F, '0'}, {0xFF01, 0xFF5E, '!'}};
    for (size_t i = 0; i < sizeof runs / sizeof runs[0]; i++) {
        if (character >= runs[i].first && character <= runs[i].last) {
            return character - runs[i].first + runs[i].plain;
        }
    }
    return character;
}

// Where ^ is a dead key, it merges with the next character into a raised one.
static const Key *key_after_dead_caret(uint32_t character) {
    for (const char *pair = "⁰0¹1²2³3⁴4⁵5⁶6⁷7⁸8⁹9⁺+⁻-⁽(·."; *pair; pair++) {
        if (unicode_next(&pair) == character) {
            return key_for_ascii((uint32_t)*pair);
        }
    }
    return NULL;
}

Shortcut shortcut_for(Keystroke stroke) {
    for (size_t i = 0; i < sizeof spellings / sizeof spellings[0]; i++) {
        if (spellings[i].stroke == stroke) {
            return (Shortcut){{key_with_shortcut(spellings[i].shortcut)}, 1};
        }
    }
    const Key *raised = key_after_dead_caret(stroke);
    if (raised) {
        return (Shortcut){{key_named("^"), raised}, 2};
    }
    const Key *key = key_for_ascii(plain_form(stroke));
    return (Shortcut){{key}, key ? 1 : 0};
}
