#include "calc/script/remark.h"

#include <stdarg.h>
#include <stdio.h>

bool remark_set(Remark *remark, Text line, const char *place, const char *format, ...) {
    Text before = {line.start, place};
    remark->offset = text_length(before);
    remark->column = 1;
    remark->is_too_deep = false;
    while (text_take(&before) != NO_CHARACTER) {
        remark->column++;
    }

    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark->cause, sizeof remark->cause, format, arguments);
    va_end(arguments);
    return false;
}
