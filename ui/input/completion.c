#include "ui/input/completion.h"

#include <string.h>
#include <strings.h>

#include "calc/script/scan.h"
#include "calc/script/units/compound.h"

static void consider(void *context, const char *name) {
    Completions *found = context;
    const size_t length = text_length(found->word);
    if (strlen(name) <= length || strncasecmp(name, found->word.start, length) != 0) {
        return;
    }
    if (found->count == 0) {
        found->choice = name_of(text_of(name));
    }
    size_t shared = 0;
    while (name[shared] != '\0' && name[shared] == found->choice.text[shared]) {
        shared++;
    }
    if (name[shared] != '\0') { // the alias sqr is no reason to stop short of sqrt
        found->choice.text[shared] = '\0';
    }
    if (found->count < MOST_COMPLETIONS) {
        found->names[found->count++] = name_of(text_of(name));
    }
}

// Whether to offer units, which need a blank before them. After a number, keys come first: 30 co is
// cos, not cord.
static bool may_be_unit(Text text, const Completions *found) {
    const Text before = {text.start, found->word.start};
    if (text_length(before) == 0 || before.end[-1] != ' ') {
        return false;
    }
    return may_convert(before) ||
           (found->count == 0 && text_length(before) > 1 && is_digit(before.end[-2]));
}

Completions completions_of(Text text, const VariableNames *variables) {
    Completions found = {.word = {text.end, text.end}};
    while (found.word.start > text.start && is_letter(found.word.start[-1] | ' ')) {
        found.word.start--;
    }
    if (text_length(found.word) > 0) {
        names_visit(variables, consider, &found);
        if (may_be_unit(text, &found)) {
            units_visit(name_of(found.word).text, consider, &found);
        }
    }
    if (strlen(found.choice.text) == text_length(found.word)) {
        found.choice = found.names[0];
    }
    return found;
}
