#include "calc/script/units/table.h"

#include <stdio.h>
#include <strings.h>

#include "calc/script/scan.h"

const Unit units[] = {
#include "calc/script/units.txt.rows"
};

const Prefix prefixes[] = {
#include "calc/script/prefixes.txt.rows"
};

const size_t unit_count = sizeof units / sizeof *units;
const size_t prefix_count = sizeof prefixes / sizeof *prefixes;

Text list_take(const char **list) {
    const Text word = {*list, *list + strcspn(*list, " ")};
    *list = word.end + strspn(word.end, " ");
    return word;
}

Text unit_label(const Unit *unit) {
    return list_take(&(const char *){unit->symbols[0] != '\0' ? unit->symbols : unit->names});
}

static bool takes_prefix(const Unit *unit, const Prefix *prefix) {
    return unit->prefixes[0] != '\0' && strstr(prefix->classes, unit->prefixes) != NULL;
}

typedef enum { AS_SYMBOL, AS_NAME, AS_SYMBOL_IN_ANY_CASE } Spelling;

// As scan_take(), but a letter keeps its case.
static int32_t take_cased(Text *text) {
    return text->start < text->end && (uint8_t)*text->start < 0x80 ? *text->start++
                                                                   : scan_take(text);
}

// Takes the word off the text, if that starts with it.
static bool take_spelled(Text *text, Text word, Spelling spelling) {
    int32_t (*const take)(Text *) = spelling == AS_SYMBOL ? take_cased : scan_take;
    Text rest = *text;
    while (word.start < word.end) {
        const int32_t wanted = take(&word);
        if (wanted == '_') {
            if (!scan_accept(&rest, '_') && !scan_accept(&rest, '-')) {
                scan_blanks(&rest);
            }
        } else if (take(&rest) != wanted) {
            return false;
        }
    }
    *text = rest;
    return true;
}

// The s of a plural is taken too.
static bool take_whole(Text *text, Text word, Spelling spelling) {
    Text rest = *text;
    if (!take_spelled(&rest, word, spelling)) {
        return false;
    }
    if (spelling == AS_NAME) {
        scan_accept(&rest, 's');
    }
    const bool is_mark = word.end[-1] == '\'' || word.end[-1] == '"';
    if (!is_mark && (is_letter(scan_peek(rest)) || scan_peek(rest) == '_')) {
        return false;
    }
    *text = rest;
    return true;
}

typedef struct {
    Text text;
    Spelling spelling;
    NamedUnit best;
    Text best_prefix, best_word; // as the table spells them
} Search;

static void search_units(Search *search, Text after_prefix, const Prefix *prefix, Text spelled) {
    for (const Unit *unit = units; unit < units + unit_count; unit++) {
        if (prefix != NULL && !takes_prefix(unit, prefix)) {
            continue;
        }
        const char *list = search->spelling == AS_NAME ? unit->names : unit->symbols;
        while (*list != '\0') {
            const Text word = list_take(&list);
            Text rest = after_prefix;
            if (!take_whole(&rest, word, search->spelling)) {
                continue;
            }
            const NamedUnit *best = &search->best;
            if (rest.start > best->source.end ||
                (rest.start == best->source.end && prefix == NULL && best->prefix != NULL)) {
                search->best = (NamedUnit){unit, prefix, {search->text.start, rest.start}};
                search->best_prefix = spelled;
                search->best_word = word;
            }
        }
    }
}

// A prefix's symbol goes with a unit's symbol, and its name with a name.
static void search_as(Search *search, Spelling spelling) {
    search->spelling = spelling;
    search_units(search, search->text, NULL, text_of(""));
    for (const Prefix *prefix = prefixes; prefix < prefixes + prefix_count; prefix++) {
        const char *list = spelling == AS_NAME ? prefix->names : prefix->symbols;
        while (*list != '\0') {
            const Text word = list_take(&list);
            Text rest = search->text;
            if (take_spelled(&rest, word, spelling)) {
                search_units(search, rest, prefix, word);
            }
        }
    }
}

NamedUnit unit_at(Text text) {
    Search search = {text, .best.source = {text.start, text.start}};
    search_as(&search, AS_SYMBOL);
    search_as(&search, AS_NAME);
    return search.best;
}

static Name joined(Text first, Text second) {
    Name name = {{0}};
    snprintf(name.text, sizeof name.text, "%.*s%.*s", (int)text_length(first), first.start,
             (int)text_length(second), second.start);
    return name;
}

Name unit_in_other_case(Text word) {
    Search search = {word, .best.source = {word.start, word.start}};
    search_as(&search, AS_SYMBOL_IN_ANY_CASE);
    return search.best.unit != NULL ? joined(search.best_prefix, search.best_word) : (Name){{0}};
}

static void visit_names(const Prefix *prefix, Text spelled, NameVisitor *visitor, void *context) {
    for (const Unit *unit = units; unit < units + unit_count; unit++) {
        const bool fits = !unit_is_refused(unit) && (prefix == NULL || takes_prefix(unit, prefix));
        for (const char *list = unit->names; fits && *list != '\0';) {
            visitor(context, joined(spelled, list_take(&list)).text);
        }
    }
}

void units_visit(const char *start, NameVisitor *visitor, void *context) {
    visit_names(NULL, text_of(""), visitor, context);
    for (const Prefix *prefix = prefixes; prefix < prefixes + prefix_count; prefix++) {
        for (const char *list = prefix->names; *list != '\0';) {
            const Text word = list_take(&list);
            if (strncasecmp(start, word.start, text_length(word)) == 0) {
                visit_names(prefix, word, visitor, context);
            }
        }
    }
}
