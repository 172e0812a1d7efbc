#include "ui/sdl/keymap.h"

// The numeric pad is here so that it gives digits whether Num Lock is on or not.
static const struct {
    SDL_Keycode code;
    Keystroke stroke;
} plain_keys[] = {
    {SDLK_RETURN, STROKE_ENTER},
    {SDLK_KP_ENTER, STROKE_ENTER},
    {SDLK_BACKSPACE, STROKE_BACKSPACE},
    {SDLK_DELETE, STROKE_DELETE},
    {SDLK_ESCAPE, STROKE_ESCAPE},
    {SDLK_TAB, STROKE_TAB},
    {SDLK_UP, STROKE_UP},
    {SDLK_DOWN, STROKE_DOWN},
    {SDLK_LEFT, STROKE_LEFT},
    {SDLK_RIGHT, STROKE_RIGHT},
    {SDLK_HOME, STROKE_HOME},
    {SDLK_END, STROKE_END},
    {SDLK_PAGEUP, STROKE_PAGE_UP},
    {SDLK_PAGEDOWN, STROKE_PAGE_DOWN},
    {SDLK_F1, STROKE_HELP},
    {SDLK_F3, STROKE_F3},
    {SDLK_F5, STROKE_F5},
    {SDLK_F7, STROKE_F7},
    {SDLK_F10, STROKE_MENUS},
    {SDLK_APPLICATION, STROKE_MENUS},
    {SDLK_UNDO, STROKE_UNDO},
    {SDLK_COPY, STROKE_COPY},
    {SDLK_PASTE, CONTROL('V')},
    {SDLK_KP_0, '0'},
    {SDLK_KP_PERIOD, '.'},
};

bool keymap_is_command(SDL_Keysym key) {
    return key.mod & (KMOD_CTRL | KMOD_GUI | KMOD_LALT);
}

bool keymap_is_for_text(SDL_Keysym key) {
    const bool is_in_main_block =
        (key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_SLASH) ||
        key.scancode == SDL_SCANCODE_NONUSBACKSLASH;
    return is_in_main_block && !keymap_is_command(key);
}

// A layout without Latin letters has its Ctrl keys where a US keyboard has them.
static int letter_on(SDL_Keysym key) {
    if (key.sym >= SDLK_a && key.sym <= SDLK_z) {
        return key.sym - SDLK_a + 'A';
    }
    bool is_letter_key = key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
    return key.sym > SDLK_DELETE && is_letter_key ? (int)key.scancode - SDL_SCANCODE_A + 'A' : 0;
}

static Keystroke command_stroke(SDL_Keysym key) {
    int letter = key.sym == SDLK_INSERT ? 'C' : letter_on(key);
    switch (letter) {
    case 0: return STROKE_NONE;
    case 'C': return STROKE_COPY;
    case 'Y': return STROKE_REDO;
    case 'Z': return key.mod & KMOD_SHIFT ? STROKE_REDO : STROKE_UNDO;
    case 'Q': return STROKE_QUIT;
    default: return (Keystroke)CONTROL(letter);
    }
}

static Keystroke plain_stroke(SDL_Keysym key) {
    if (key.sym == SDLK_INSERT && key.mod & KMOD_SHIFT) {
        return CONTROL('V');
    }
    if (key.sym >= SDLK_KP_1 && key.sym <= SDLK_KP_9) {
        return (Keystroke)(key.sym - SDLK_KP_1 + '1');
    }
    for (size_t i = 0; i < SDL_arraysize(plain_keys); i++) {
        if (plain_keys[i].code == key.sym) {
            return plain_keys[i].stroke;
        }
    }
    return STROKE_NONE;
}

// Not every system reports text while Alt is down, and some layouts have no Latin letters.
static Keystroke stroke_under_alt(SDL_Keysym key, uint32_t character) {
    const int letter = letter_on(key);
    if (letter != 0) {
        return (Keystroke)(key.mod & KMOD_SHIFT ? letter : letter - 'A' + 'a');
    }
    if (character != 0) {
        return character;
    }
    return key.sym >= ' ' && key.sym <= '~' && !(key.mod & KMOD_SHIFT) ? (Keystroke)key.sym
                                                                       : plain_stroke(key);
}

Keystroke keymap_stroke(SDL_Keysym key, uint32_t character) {
    if (key.mod & (KMOD_CTRL | KMOD_GUI)) {
        return command_stroke(key);
    }
    if (!(key.mod & KMOD_LALT)) {
        return plain_stroke(key);
    }
    const Keystroke stroke = stroke_under_alt(key, character);
    return stroke == STROKE_NONE || stroke == STROKE_TAB ? STROKE_NONE : stroke | WITH_ALT;
}
