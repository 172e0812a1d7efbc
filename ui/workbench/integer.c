#include "ui/workbench/integer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool read_digits(const char *text, int base, int64_t *value) {
    size_t length = strspn(text, base == 16 ? "0123456789ABCDEFabcdef" : "0123456789");
    *value = strtoll(text, NULL, base);
    return length > 0 && text[length] == '\0' && *value <= UINT32_MAX;
}

static bool read_unsigned(const char *text, int64_t *value) {
    if (text[0] == '$') {
        return read_digits(text + 1, 16, value);
    }
    return strncasecmp(text, "0x", 2) == 0 ? read_digits(text + 2, 16, value)
                                           : read_digits(text, 10, value);
}

bool integer_read(const char *text, int64_t *value) {
    bool is_negative = *text == '-';
    if (!read_unsigned(text + (is_negative || *text == '+'), value)) {
        return false;
    }
    *value = is_negative ? -*value : *value;
    return true;
}

bool address_read(const char *text, uint16_t *address) {
    int64_t value = 0;
    if (text[0] == '0' && read_digits(text, 10, &value)) {
        return false;
    }
    bool is_read =
        read_unsigned(text, &value) || (strlen(text) == 4 && read_digits(text, 16, &value));
    *address = (uint16_t)value;
    return is_read && value <= UINT16_MAX;
}
