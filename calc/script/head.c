#include "calc/script/head.h"

#include <string.h>

#include "calc/script/names.h"
#include "calc/script/scan.h"

static bool accept(Text *rest, int32_t character) {
    scan_blanks(rest);
    return scan_accept(rest, character);
}

bool head_take(Text *rest, Head *head) {
    Text after = *rest;
    *head = (Head){.name = scan_name(&after)};
    if (text_length(head->name) == 0 || !accept(&after, '(')) {
        return false;
    }
    do {
        const Text parameter = scan_name(&after);
        if (text_length(parameter) == 0) {
            return false;
        }
        if (head->count++ < MOST_PARAMETERS) {
            head->parameters[head->count - 1] = parameter;
        }
    } while (accept(&after, ';') || accept(&after, ','));
    if (!accept(&after, ')') || !accept(&after, '=')) {
        return false;
    }
    *rest = after;
    return true;
}

Head head_of_definition(const Definition *definition) {
    Text text = text_of(definition->text);
    Head head;
    head_take(&text, &head);
    return head;
}

HeadText head_text(const Head *head) {
    HeadText text;
    char *end = stpcpy(text.text, name_as_written(head->name).text);
    for (size_t i = 0; i < head->count && i < MOST_PARAMETERS; i++) {
        end = stpcpy(stpcpy(end, i == 0 ? "(" : "; "), name_as_written(head->parameters[i]).text);
    }
    stpcpy(end, ")");
    return text;
}

Definition definition_of(Text text) {
    Definition definition = {0};
    memcpy(definition.text, text.start, text_length(text));
    definition.name = name_as_written(scan_name(&text));
    return definition;
}
