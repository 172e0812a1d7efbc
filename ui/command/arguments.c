#include "ui/command/arguments.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool argument_is_long_option(const char *argument) {
    return strncmp(argument, "--", 2) == 0 && isalpha((unsigned char)argument[2]);
}

static const Option *find_option(const Option options[], const char *argument) {
    const size_t length = strcspn(argument, "=");
    for (const Option *option = options; option->name != NULL; option++) {
        if (strlen(option->name) == length && strncmp(option->name, argument, length) == 0) {
            return option;
        }
    }
    return NULL;
}

// `item` is at the option, and moves on to its value if that is an argument of its own.
static bool take_option(const Option *option, char ***item, Problem *problem) {
    const char *equals = strchr(**item, '=');
    if (option->flag != NULL) {
        *option->flag = true;
        return equals == NULL || problem_set(problem, "%s takes no value", option->name);
    }
    if (*option->value != NULL) {
        return problem_set(problem, "%s is given twice", option->name);
    }
    *option->value = equals != NULL ? equals + 1 : *++*item;
    return *option->value != NULL || problem_set(problem, "%s needs a value", option->name);
}

bool arguments_parse(Arguments *arguments, const Option options[], Problem *problem) {
    int kept = 0;
    bool options_have_ended = false;
    for (char **item = arguments->items; *item != NULL; item++) {
        const Option *option = options_have_ended ? NULL : find_option(options, *item);
        if (option != NULL) {
            if (!take_option(option, &item, problem)) {
                return false;
            }
        } else if (!options_have_ended && strcmp(*item, "--") == 0) {
            options_have_ended = true;
        } else if (!options_have_ended && argument_is_long_option(*item)) {
            return problem_set(problem, "unknown option %s", *item);
        } else {
            arguments->items[kept++] = *item;
        }
    }
    arguments->items[kept] = NULL;
    arguments->count = kept;
    return true;
}

bool option_number(const char *name, const char *value, uint64_t least, uint64_t most,
                   uint64_t *number, Problem *problem) {
    char *end = NULL;
    errno = 0;
    *number = strtoull(value, &end, 10);
    if (!isdigit((unsigned char)value[0]) || *end != '\0' || errno != 0 || *number < least ||
        *number > most) {
        return problem_set(problem,
                           "%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                           name, least, most, value);
    }
    return true;
}
