// A key of the host's keyboard and what the mouse did, as any front end reports it.
#ifndef UI_SESSION_INPUT_EVENTS_H
#define UI_SESSION_INPUT_EVENTS_H

#include <stdbool.h>
#include <stdint.h>

// A Unicode character, Ctrl and a letter, or one of the keys below. WITH_ALT may be added.
typedef uint32_t Keystroke;

#define CONTROL(letter) ((letter) - 'A' + 1)

enum { WITH_ALT = 1 << 24 };

enum {
    STROKE_NONE,
    STROKE_ENTER = 0x110000, // past the last character
    STROKE_BACKSPACE,
    STROKE_DELETE,
    STROKE_ESCAPE,
    STROKE_TAB,
    STROKE_UP,
    STROKE_DOWN,
    STROKE_LEFT,
    STROKE_RIGHT,
    STROKE_HOME,
    STROKE_END,
    STROKE_PAGE_UP,
    STROKE_PAGE_DOWN,
    STROKE_F3,
    STROKE_F5,
    STROKE_F7,
    STROKE_MENUS,
    STROKE_CLEAR_TAPE,

    // Each front end has its own keys for these.
    STROKE_HELP,
    STROKE_UNDO,
    STROKE_REDO,
    STROKE_COPY,
    STROKE_QUIT,
};

typedef enum { MOUSE_MOVE, MOUSE_PRESS, MOUSE_RELEASE, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } MouseAct;

typedef struct {
    MouseAct act;
    int row, column;   // a cell, which may be outside the frame
    bool is_on_screen; // instead, they are a half row and a column of the C64's screen
} Mouse;

#endif
