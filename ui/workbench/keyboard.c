#include "ui/workbench/keyboard.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "emu/boot.h"
#include "ui/workbench/petscii.h"

enum { SECOND = 985248, JIFFY = SECOND / 60 }; // in cycles
enum { JIFFY_MS = 1000 / 60, PIPE_PATIENCE_MS = 1000, FOR_EVER = -1 };

// A program counts as waiting while it polls the keyboard in a loop too short for real work. It may
// have a timeout of its own, though, so only a long wait counts as endless.
enum { LONGEST_IDLE_LOOP = 2500, ENDLESS_WAIT = 60 * SECOND };

Keyboard keyboard_from(int file) {
    return (Keyboard){.file = file, .is_terminal = isatty(file)};
}

// Takes no more than one byte, since whatever runs next may want the rest.
static bool read_byte(Keyboard *keyboard, uint8_t *byte) {
    ssize_t count = 0;
    do {
        poll(&(struct pollfd){.fd = keyboard->file, .events = POLLIN}, 1, FOR_EVER);
        count = read(keyboard->file, byte, 1);
    } while (count < 0 && (errno == EINTR || errno == EAGAIN));
    keyboard->file = count == 1 ? keyboard->file : NO_FILE;
    return count == 1;
}

// Passes over the line feed of a CRLF.
static bool read_first_byte(Keyboard *keyboard, uint8_t *byte) {
    bool is_read = read_byte(keyboard, byte);
    if (is_read && *byte == '\n' && keyboard->last_byte == '\r') {
        is_read = read_byte(keyboard, byte);
    }
    keyboard->last_byte = *byte;
    return is_read;
}

static void type(Keyboard *keyboard, Machine *machine, uint8_t key) {
    machine_type(machine, key);
    keyboard->is_mid_line = key != PETSCII_RETURN;
    keyboard->is_reading_line &= keyboard->is_mid_line;
    keyboard_note_progress(keyboard, machine);
}

static bool type_next(Keyboard *keyboard, Machine *machine, Problem *problem) {
    uint8_t bytes[5] = {0};
    if (!read_first_byte(keyboard, bytes)) {
        if (keyboard->is_reading_line && keyboard->is_mid_line) {
            type(keyboard, machine, PETSCII_RETURN); // A last line counts without its line feed.
        }
        return true;
    }
    int length = 1 + (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    for (int i = 1; i < length && read_byte(keyboard, &bytes[i]); i++) {
    }
    int key = petscii_key((const char *)bytes, machine);
    if (key == NO_KEY) {
        return problem_set(problem, "standard input has '%s', which no key of a C64 types",
                           (const char *)bytes);
    }
    type(keyboard, machine, (uint8_t)key);
    return true;
}

// How long to wait for the file, in milliseconds. A pipe's writer gets a moment, so that the result
// does not depend on who starts first. A waiting program slows to a C64's pace, and at last stops.
static int patience(const Keyboard *keyboard, uint64_t waited) {
    if (!keyboard->is_terminal && !keyboard->is_late) {
        return PIPE_PATIENCE_MS;
    }
    if (waited >= ENDLESS_WAIT) {
        return FOR_EVER;
    }
    return waited >= JIFFY ? JIFFY_MS : 0;
}

static bool has_bytes(Keyboard *keyboard, uint64_t now) {
    if (keyboard->is_late && now - keyboard->looked_at < JIFFY) {
        return false;
    }
    struct pollfd file = {.fd = keyboard->file, .events = POLLIN};
    keyboard->is_late = poll(&file, 1, 0) <= 0 && fflush(stdout) != EOF && // Show the prompt.
                        poll(&file, 1, patience(keyboard, now - keyboard->waiting_since)) <= 0;
    keyboard->looked_at = now;
    return !keyboard->is_late;
}

bool keyboard_ask(Keyboard *keyboard, Machine *machine, Problem *problem) {
    uint64_t now = machine->cycles;
    if (keyboard->asked_at == 0 || now - keyboard->asked_at > LONGEST_IDLE_LOOP) {
        keyboard->waiting_since = now;
    }
    keyboard->asked_at = now;
    if (keyboard->file != NO_FILE) {
        return !has_bytes(keyboard, now) || type_next(keyboard, machine, problem);
    }
    return now - keyboard->waiting_since < ENDLESS_WAIT ||
           problem_set(problem, "waiting for a key, but standard input has ended");
}

void keyboard_note_progress(Keyboard *keyboard, const Machine *machine) {
    keyboard->waiting_since = machine->cycles;
}

bool keyboard_is_missed(const Keyboard *keyboard, const Machine *machine) {
    return keyboard->file == NO_FILE && keyboard->asked_at != 0 &&
           machine->cycles - keyboard->asked_at < SECOND;
}
