#include "emu/prg.h"

#include <ctype.h>
#include <string.h>

enum { HEADER_SIZE = 2, LINE_HEADER_SIZE = 4, BASIC_PROGRAM = 0x0801 };
enum { FIRST_TOKEN = 0x80, TOKEN_REM = 0x8F, TOKEN_SYS = 0x9E };

bool prg_load(Machine *machine, const uint8_t *bytes, size_t size, Prg *prg, Problem *problem) {
    if (size <= HEADER_SIZE) {
        return problem_set(problem, "too short for a PRG, which is a load address and then code");
    }
    unsigned first = (unsigned)bytes[1] << 8 | bytes[0];
    size_t length = size - HEADER_SIZE;
    if (first <= PORT_DATA) {
        return problem_set(problem, "loads at $%04X, over the CPU's port at $00 and $01", first);
    }
    if (length > RAM_SIZE - first) {
        return problem_set(problem, "%zu bytes loaded at $%04X would run past $FFFF", length,
                           first);
    }
    memcpy(&machine->ram[first], bytes + HEADER_SIZE, length);
    *prg = (Prg){.first = (uint16_t)first, .last = (uint16_t)(first + length - 1)};
    return true;
}

// Reads what follows SYS. Only a plain number will do: `SYS 2*1024` is not address 2. A signature
// may follow it, as in `SYS 2061 BY ME`.
static bool read_address(const char *text, uint16_t *address) {
    text += strspn(text, " (");
    const char *first_digit = text;
    unsigned value = 0;
    for (; isdigit((unsigned char)*text) && value < RAM_SIZE; text += 1 + strspn(text + 1, " ")) {
        value = value * 10 + (unsigned)(*text - '0');
    }
    uint8_t next = (uint8_t)text[strspn(text, " )")];
    bool goes_on = next >= FIRST_TOKEN || next == '.' || next == 'E';
    if (text == first_digit || value >= RAM_SIZE || goes_on) {
        return false;
    }
    *address = (uint16_t)value;
    return true;
}

// What follows the SYS in a line's text, or NULL.
static const uint8_t *after_sys(const uint8_t *text) {
    for (bool quoted = false; *text && (quoted || *text != TOKEN_REM); text++) {
        if (*text == '"') {
            quoted = !quoted;
        } else if (*text == TOKEN_SYS && !quoted) {
            return text + 1;
        }
    }
    return NULL;
}

// A line is a link to the next, a number, and text that ends in 0. Like BASIC's LOAD, this trusts a
// link only to say whether there is a line.
bool prg_find_sys(const Machine *machine, Prg prg, uint16_t *address) {
    if (prg.first > BASIC_PROGRAM || prg.last < BASIC_PROGRAM) {
        return false;
    }
    const uint8_t *line = &machine->ram[BASIC_PROGRAM];
    const uint8_t *end = &machine->ram[prg.last] + 1;
    while (end - line > LINE_HEADER_SIZE && line[1] != 0) {
        const uint8_t *text = line + LINE_HEADER_SIZE;
        const uint8_t *text_end = memchr(text, 0, (size_t)(end - text));
        if (!text_end) {
            return false;
        }
        const uint8_t *operand = after_sys(text);
        if (operand) {
            return read_address((const char *)operand, address);
        }
        line = text_end + 1;
    }
    return false;
}
