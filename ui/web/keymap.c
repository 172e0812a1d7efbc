#include "ui/web/keymap.h"

#include <string.h>

#include "ui/session/unicode.h"

// The browser keeps its Ctrl keys for tabs, reloading, finding, printing and zooming.
static const struct {
    const char *name;
    Keystroke stroke;
} named_keys[] = {
    {"Enter", STROKE_ENTER},
    {"Backspace", STROKE_BACKSPACE},
    {"Delete", STROKE_DELETE},
    {"Escape", STROKE_ESCAPE},
    {"Tab", STROKE_TAB},
    {"ArrowUp", STROKE_UP},
    {"ArrowDown", STROKE_DOWN},
    {"ArrowLeft", STROKE_LEFT},
    {"ArrowRight", STROKE_RIGHT},
    {"Home", STROKE_HOME},
    {"End", STROKE_END},
    {"PageUp", STROKE_PAGE_UP},
    {"PageDown", STROKE_PAGE_DOWN},
    {"F1", STROKE_HELP},
    {"F3", STROKE_F3},
    {"F5", STROKE_F5},
    {"F7", STROKE_F7},
    {"F10", STROKE_MENUS},
    {"ContextMenu", STROKE_MENUS},
    {"Ctrl-z", STROKE_UNDO},
    {"Ctrl-Z", STROKE_REDO},
    {"Ctrl-y", STROKE_REDO},
    {"Ctrl-c", STROKE_COPY},
    {"Ctrl-Insert", STROKE_COPY},
    {"Ctrl-a", CONTROL('A')},
    {"Ctrl-e", CONTROL('E')},
    {"Ctrl-k", CONTROL('K')},
    {"Ctrl-u", CONTROL('U')},
    {"Ctrl-Backspace", CONTROL('W')},
};

static Keystroke plain_stroke(const char *name) {
    if (unicode_count(name) == 1) {
        const uint32_t character = unicode_next(&name);
        return unicode_is_printable(character) ? character : STROKE_NONE;
    }
    for (size_t i = 0; i < sizeof named_keys / sizeof named_keys[0]; i++) {
        if (strcmp(name, named_keys[i].name) == 0) {
            return named_keys[i].stroke;
        }
    }
    return STROKE_NONE;
}

Keystroke keymap_stroke(const char *name) {
    static const char alt[] = "Alt-";
    if (strncmp(name, alt, strlen(alt)) != 0) {
        return plain_stroke(name);
    }
    const Keystroke stroke = plain_stroke(name + strlen(alt));
    return stroke == STROKE_NONE || stroke == STROKE_TAB ? STROKE_NONE : stroke | WITH_ALT;
}
