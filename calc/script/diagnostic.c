#include "calc/script/diagnostic.h"

#include <stdio.h>

void diagnostic_format(Diagnostic *diagnostic, Text line, const char *place, const char *format,
                       va_list arguments) {
    Text before = {line.start, place};
    diagnostic->offset = text_length(before);
    diagnostic->column = 1;
    while (text_take(&before) != NO_CHARACTER) {
        diagnostic->column++;
    }
    vsnprintf(diagnostic->cause, sizeof diagnostic->cause, format, arguments);
}

bool diagnostic_set(Diagnostic *diagnostic, Text line, const char *place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnostic_format(diagnostic, line, place, format, arguments);
    va_end(arguments);
    return false;
}
