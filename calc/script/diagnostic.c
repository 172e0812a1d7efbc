#include "calc/script/diagnostic.h"

#include <stdarg.h>
#include <stdio.h>

bool diagnostic_set(Diagnostic *diagnostic, Text line, const char *place, const char *format, ...) {
    Text before = {line.start, place};
    diagnostic->offset = text_length(before);
    diagnostic->column = 1;
    diagnostic->is_too_deep = false;
    while (text_take(&before) != NO_CHARACTER) {
        diagnostic->column++;
    }

    va_list arguments;
    va_start(arguments, format);
    vsnprintf(diagnostic->cause, sizeof diagnostic->cause, format, arguments);
    va_end(arguments);
    return false;
}
