// Single characters, on their way from a keyboard to a line of UTF-8 or to a screen without it.
#ifndef UI_SESSION_UNICODE_H
#define UI_SESSION_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LONGEST_UTF8 = 4 };

// Moves past one character of a string, and returns it. A broken one is not printable.
uint32_t unicode_next(const char **text);

// Of a string.
int unicode_count(const char *text);

// The start of the character before this place in a string, or the string's start.
const char *unicode_previous(const char *start, const char *place);

// Returns how many bytes it wrote.
size_t unicode_encode(uint32_t character, char text[LONGEST_UTF8]);

bool unicode_is_printable(uint32_t character);

// The character itself if it is printable ASCII, or else the nearest that is, or '?'.
char unicode_to_ascii(uint32_t character);

#endif
