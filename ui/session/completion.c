#include "ui/session/completion.h"

#include <ctype.h>
#include <string.h>

Text completion_word(const char *text) {
    const char *end = text + strlen(text);
    Text word = {end, end};
    while (word.start > text && (uint8_t)word.start[-1] <= '~' && isalpha(word.start[-1])) {
        word.start--;
    }
    return word;
}

typedef struct {
    const char *start;
    Completions found;
} Search;

static void consider(void *context, const char *name) {
    Search *search = context;
    if (search->found.count < MOST_COMPLETIONS &&
        strncmp(name, search->start, strlen(search->start)) == 0) {
        search->found.names[search->found.count++] = name_of(text_of(name));
    }
}

Completions completion_after(const VariableNames *variables, const char *text, char letter) {
    Name start = name_of(completion_word(text));
    const size_t length = strlen(start.text);
    if (length < LONGEST_NAME) {
        start.text[length] = (char)tolower(letter);
    }
    Search search = {.start = start.text};
    if (start.text[0] != '\0') {
        names_visit(variables, consider, &search);
    }
    return search.found;
}
