// Turns a terminal's bytes into keys, mouse reports and pasted text.
//
// ncurses hands over a sequence that it does not know byte by byte, and here each byte would be a
// key: Ctrl-Right could clear the calculation and take a cosine. So the sequences are read here.
#ifndef UI_TUI_INPUT_H
#define UI_TUI_INPUT_H

#include <stdbool.h>
#include <stddef.h>

#include "ui/session/input_events.h"

typedef enum { INPUT_IGNORED, INPUT_KEY, INPUT_MOUSE, INPUT_PASTE, INPUT_FOCUS } InputKind;

typedef struct {
    InputKind kind;
    Keystroke stroke;
    Mouse mouse;      // counted from the terminal's corner
    const char *text; // pasted; it lasts until input_feed()
    size_t length;
} Input;

enum { INPUT_CAPACITY = 1 << 21, INPUT_CHUNK = 1 << 12 };

typedef struct {
    char bytes[INPUT_CAPACITY];
    size_t start, end;
    bool escape_came_alone; // the first byte is an ESC that ended an earlier chunk
} InputQueue;

// Takes at most INPUT_CHUNK bytes, after input_next() has returned false. A paste that outgrows the
// queue loses some of its middle, but stays too long to be accepted.
void input_feed(InputQueue *queue, const char *bytes, size_t length);

// Returns false if no whole input is waiting.
bool input_next(InputQueue *queue, Input *input);

// How long to wait for the rest of an input that has begun, or -1 if none has.
int input_patience_ms(const InputQueue *queue);

// Ends the input that has begun. A lone ESC was the Escape key, ESC [ and ESC O were typed with
// Alt, and a cut paste comes back empty.
Input input_give_up(InputQueue *queue);

// Whether these bytes hold Ctrl-C or the Escape key.
bool input_asks_to_stop(const char *bytes, size_t length);

#endif
