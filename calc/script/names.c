#include "calc/script/names.h"

#include <stdio.h>
#include <string.h>

#include "calc/script/prelude/prelude.h"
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

static bool has_alias(const char *aliases, const char *name) {
    for (const char *alias = aliases; *alias != '\0'; alias++) {
        if (*alias == *name && (alias == aliases || alias[-1] == ' ') &&
            strcmp(take_alias(&(const char *){alias}).text, name) == 0) {
            return true;
        }
    }
    return false;
}

static const Key *call_named(const char *name) {
    char call[sizeof(Name) + 1];
    stpcpy(stpcpy(call, name), "(");
    return is_letter(name[0]) ? key_named(call) : NULL;
}

static bool holds_its_name(const Key *key) {
    return key != NULL && !key->gives_way;
}

static Meaning key_lookup(const char *name) {
    Meaning meaning = {key_named(name), call_named(name), false};
    meaning.gives_way = !holds_its_name(meaning.key) && !holds_its_name(meaning.call);
    for (const Key *key = keys; meaning.key == NULL && key < keys + key_count; key++) {
        const bool is_alias = has_alias(key->aliases, name);
        if (is_alias || has_alias(key->late_aliases, name)) {
            meaning.key = key->kind != KIND_CALL ? key : NULL;
            meaning.call = key->kind != KIND_CALL ? meaning.call : key;
            meaning.gives_way &= !is_alias || key->gives_way;
        }
    }
    return meaning;
}

Meaning name_lookup(const char *name) {
    Meaning meaning = key_lookup(name);
    const PreludeRow *row = meaning_exists(meaning) ? NULL : prelude_lookup(NULL, name);
    if (row != NULL && prelude_aliased(row) != NULL) {
        meaning = key_lookup(prelude_aliased(row));
        meaning.gives_way = true;
    }
    return meaning;
}

// Names that a variable may shadow do not count, or a variable p would turn pi into p*i.
static bool is_constant(const char *name) {
    const Key *key = key_named(name);
    return key != NULL && key->kind == KIND_VALUE && key->digits == 0 && !key->gives_way;
}

bool name_is_variable(const VariableNames *variables, const Locals *locals, const char *name) {
    return local_lookup(locals, name) != NO_LOCAL ||
           variable_lookup(variables, name) != NO_VARIABLE;
}

bool name_spells_variables(const VariableNames *variables, const Locals *locals, const char *name,
                           Product *product) {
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
            const bool is_variable = name_is_variable(variables, locals, part.text);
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

static void visit_aliases(const char *aliases, NameVisitor *visitor, void *context) {
    while (*aliases != '\0') {
        const Name alias = take_alias(&aliases);
        if (is_letter(alias.text[0])) {
            visitor(context, alias.text);
        }
    }
}

static void visit_key(const Key *key, NameVisitor *visitor, void *context) {
    const Name name = name_of((Text){key->name, key->name + strcspn(key->name, "(")});
    const bool is_told_already = key->kind == KIND_CALL && key_named(name.text) != NULL;
    if (is_letter(name.text[0]) && !is_told_already) {
        visitor(context, name.text);
    }
    visit_aliases(key->aliases, visitor, context);
    visit_aliases(key->late_aliases, visitor, context);
}

void names_visit(const VariableNames *variables, NameVisitor *visitor, void *context) {
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        if (variables->names[place].text[0] != '\0') {
            visitor(context, name_of(text_of(variables->names[place].text)).text);
        }
    }
    for (int place = 0; place < FUNCTION_COUNT; place++) {
        if (variables->functions[place].name.text[0] != '\0') {
            visitor(context, name_of(text_of(variables->functions[place].name.text)).text);
        }
    }
    for (size_t i = 0; i < key_count; i++) {
        if (keys[i].kind != KIND_KEYPAD) {
            visit_key(&keys[i], visitor, context);
        }
    }
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        if (row->help[0] != '\0') {
            visitor(context, name_of(prelude_head(row, NULL).name).text);
        }
    }
}
