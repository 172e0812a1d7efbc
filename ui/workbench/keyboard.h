// A file as the C64's keyboard. A key is typed only when the program looks for one, so a program
// that never does leaves the file unread, and one that empties the buffer first loses nothing.
#ifndef UI_WORKBENCH_KEYBOARD_H
#define UI_WORKBENCH_KEYBOARD_H

#include "emu/machine.h"

enum { NO_FILE = -1 };

typedef struct {
    int file; // a descriptor, or NO_FILE once it has ended
    bool is_terminal;
    bool is_late;         // the last look found nothing there yet
    bool is_reading_line; // through CHRIN, and not a key at a time
    bool is_mid_line;
    uint8_t last_byte;

    // In the machine's cycles.
    uint64_t asked_at, waiting_since, looked_at;
} Keyboard;

Keyboard keyboard_from(int file);

// Call this when the program has found the buffer empty. Fails if it is waiting for a key that
// cannot come, or if the file holds something that no key types.
bool keyboard_ask(Keyboard *keyboard, Machine *machine, Problem *problem);

// The program has shown that it is doing more than waiting.
void keyboard_note_progress(Keyboard *keyboard, const Machine *machine);

// Whether the program has looked for a key within the last second, and none can come.
bool keyboard_is_missed(const Keyboard *keyboard, const Machine *machine);

#endif
