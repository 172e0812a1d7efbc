#include "calc/script/locals.h"

#include <strings.h>

int local_lookup(const Locals *locals, const char *name) {
    int index = locals != NULL && name[0] != '\0' ? locals->count - 1 : NO_LOCAL;
    while (index > NO_LOCAL && strcasecmp(locals->items[index].name.text, name) != 0) {
        index--;
    }
    return index;
}

int local_implied(const Locals *locals) {
    int index = locals != NULL ? locals->count - 1 : NO_LOCAL;
    while (index > NO_LOCAL && !locals->items[index].is_implied) {
        index--;
    }
    return index;
}
