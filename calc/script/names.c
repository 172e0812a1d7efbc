#include "calc/script/names.h"

#include <stdio.h>
#include <string.h>

#include "calc/script/scan.h"

Name name_of(Text word) {
    Name name = {{0}};
    for (size_t i = 0; i < LONGEST_NAME && word.start < word.end; i++) {
        const int32_t character = scan_take(&word);
        name.text[i] = (char)(character > 0 && character <= '~' ? character : '?');
    }
    if (word.start < word.end) {
        name.text[LONGEST_NAME - 1] = '~';
    }
    return name;
}

Name name_as_written(Text word) {
    Name name = name_of(word);
    if (strlen(name.text) == text_length(word)) {
        memcpy(name.text, word.start, text_length(word));
    }
    return name;
}

// Takes the first off a list of aliases.
static Name take_alias(const char **aliases) {
    Name alias = {{0}};
    const size_t length = strcspn(*aliases, " ");
    memcpy(alias.text, *aliases, length);
    *aliases += length + ((*aliases)[length] == ' ');
    return alias;
}

static bool has_alias(const Key *key, const char *name) {
    for (const char *aliases = key->aliases; *aliases != '\0';) {
        if (strcmp(take_alias(&aliases).text, name) == 0) {
            return true;
        }
    }
    return false;
}

Meaning name_lookup(const char *name) {
    Meaning meaning = {key_named(name), NULL};
    for (size_t i = 0; meaning.key == NULL && i < key_count; i++) {
        meaning.key = has_alias(&keys[i], name) ? &keys[i] : NULL;
    }
    if (is_letter(name[0])) {
        char call[sizeof(Name) + 1];
        stpcpy(stpcpy(call, name), "(");
        meaning.call = key_named(call);
    }
    return meaning;
}

static bool is_constant(const char *name) {
    const Key *key = key_named(name);
    return key != NULL && key->kind == KIND_VALUE && key->digits == 0;
}

bool name_spells_variables(const VariableNames *variables, const char *name, Product *product) {
    // For each place from which the rest of the name is a product, the length of its first factor.
    size_t factor[sizeof(Name)] = {0};
    bool has_variable[sizeof(Name)] = {false};
    const size_t length = strlen(name);
    for (size_t start = length; start-- > 0;) {
        for (size_t end = start + 1; end <= length && !has_variable[start]; end++) {
            if (end < length && factor[end] == 0) {
                continue;
            }
            const Name part = name_of((Text){name + start, name + end});
            const bool is_variable = variable_lookup(variables, part.text) != NO_VARIABLE;
            if (is_variable || is_constant(part.text)) {
                factor[start] = end - start;
                has_variable[start] = is_variable || has_variable[end];
            }
        }
    }
    char *text = product->text;
    for (size_t at = 0; has_variable[0] && at < length; at += factor[at]) {
        text += sprintf(text, "%s%.*s", at > 0 ? "*" : "", (int)factor[at], name + at);
    }
    return has_variable[0];
}

static void visit_key(const Key *key, NameVisitor *visitor, void *context) {
    const Name name = name_of((Text){key->name, key->name + strcspn(key->name, "(")});
    const bool is_told_already = key->kind == KIND_CALL && key_named(name.text) != NULL;
    if (is_letter(name.text[0]) && !is_told_already) {
        visitor(context, name.text);
    }
    for (const char *aliases = key->aliases; *aliases != '\0';) {
        const Name alias = take_alias(&aliases);
        if (is_letter(alias.text[0])) {
            visitor(context, alias.text);
        }
    }
}

void names_visit(const VariableNames *variables, NameVisitor *visitor, void *context) {
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        if (variables->names[place].text[0] != '\0') {
            visitor(context, name_of(text_of(variables->names[place].text)).text);
        }
    }
    for (size_t i = 0; i < key_count; i++) {
        if (keys[i].kind != KIND_KEYPAD) {
            visit_key(&keys[i], visitor, context);
        }
    }
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// How many letters must be added, dropped, changed or swapped with a neighbour.
static size_t distance(const char *a, const char *b) {
    const size_t rows = strnlen(a, LONGEST_NAME);
    const size_t columns = strnlen(b, LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

typedef struct {
    const char *unknown;
    Name best;
    size_t distance;
} Search;

static void consider(void *context, const char *known) {
    Search *search = context;
    const char first = search->unknown[0];
    const size_t lengths[] = {strlen(search->unknown), strlen(known)};
    if (lengths[0] > lengths[1] + search->distance || lengths[1] > lengths[0] + search->distance) {
        return;
    }
    const size_t edits = distance(search->unknown, known);
    const bool wins_tie =
        search->best.text[0] != '\0' && known[0] == first && search->best.text[0] != first;
    if (edits < search->distance + wins_tie) {
        search->best = name_of(text_of(known));
        search->distance = edits;
    }
}

Name name_nearest(const VariableNames *variables, const char *name) {
    // With more than half its letters changed, it is another word.
    Search search = {.unknown = name, .distance = strlen(name) / 2 + 1};
    names_visit(variables, consider, &search);
    return search.best;
}
