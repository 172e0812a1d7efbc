// Addresses and other integers, as 6502 programmers write them.
#ifndef UI_WORKBENCH_INTEGER_H
#define UI_WORKBENCH_INTEGER_H

#include <stdbool.h>
#include <stdint.h>

// Reads "-12", "$FF" or "0xFF", up to 32 bits and a sign.
bool integer_read(const char *text, int64_t *value);

// Reads "$C000", "0xC000", "C000" or "49152". It refuses "0801", which could be meant either way.
bool address_read(const char *text, uint16_t *address);

#endif
