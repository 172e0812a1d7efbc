#include "ui/state/format.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/head.h"

#define HEADING "c64calc state "

enum { VERSION = 3, LONGEST_LINE = 4 * sizeof(HistoryLine) + 31 };

static const char *const format_names[] = {
    [FORMAT_NORM] = "norm", [FORMAT_RAW] = "raw", [FORMAT_FIX] = "fix",     [FORMAT_SCI] = "sci",
    [FORMAT_ENG] = "eng",   [FORMAT_HEX] = "hex", [FORMAT_BIN] = "bin",     [FORMAT_OCT] = "oct",
    [FORMAT_DEC] = "dec",   [FORMAT_DMS] = "dms", [FORMAT_RATIO] = "ratio", NULL,
};

static bool takes_decimals(DisplayFormat format) {
    return format == FORMAT_FIX || format == FORMAT_SCI || format == FORMAT_ENG;
}

FormatName format_name(const Settings *settings) {
    FormatName name;
    char *end = stpcpy(name.text, format_names[settings->format]);
    if (takes_decimals(settings->format)) {
        stpcpy(end, (const char[]){' ', (char)('0' + settings->decimals), '\0'});
    }
    return name;
}

static void write_number(FILE *file, Number value) {
    for (size_t i = 0; i < number_saved_size(value); i++) {
        fprintf(file, " %02X", ((const uint8_t *)&value)[i]);
    }
}

static void write_value(FILE *file, Complex value) {
    write_number(file, value.real);
    if (!complex_is_exactly_real(value)) {
        fputs(" i", file);
        write_number(file, value.imaginary);
    }
}

static void write_variables(FILE *file, const Settings *settings) {
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        const char *name = settings->variable_names.names[place].text;
        if (name[0] != '\0') {
            fprintf(file, "\nvariable %s", name);
            write_value(file, settings->variables[place]);
        }
    }
}

static void write_text(FILE *file, const char *text) {
    for (; *text != '\0'; text++) {
        const bool is_plain = *text >= ' ' && *text <= '~' && *text != '\\';
        fprintf(file, is_plain ? "%c" : "\\x%02X", (uint8_t)*text);
    }
}

static void write_functions(FILE *file, const VariableNames *names) {
    for (int place = 0; place < FUNCTION_COUNT; place++) {
        if (names->functions[place].name.text[0] != '\0') {
            fputs("\nfunction ", file);
            write_text(file, names->functions[place].text);
        }
    }
}

static void write_history(FILE *file, const History *history) {
    for (int i = 0; i < history->count; i++) {
        fputs("\nhistory ", file);
        write_text(file, history->lines[i].text);
    }
}

static void write_data(FILE *file, const Data *data) {
    if (!number_is_same(data->totals[0], (Number){0})) {
        fputs("\ndata", file);
        for (size_t i = 0; i < PROGRAM_DATA_NUMBERS; i++) {
            write_number(file, data->totals[i]);
        }
    }
    for (const Datum *datum = data->list.items; datum < data->list.items + data->list.count;
         datum++) {
        fputs("\ndatum", file);
        write_number(file, datum->x);
        if (datum->is_pair) {
            fputs(" y", file);
            write_number(file, datum->y);
        }
    }
}

static void write_stack(FILE *file, const RpnStack *stack) {
    if (!complex_is_same(stack->last_x, (Complex){0})) {
        fputs("\nlastx", file);
        write_value(file, stack->last_x);
    }
    for (int i = 0; i < stack->count; i++) {
        fputs("\nstack", file);
        write_value(file, stack->values[i]);
    }
}

void saved_state_write(const SavedState *state, FILE *file) {
    const Settings *settings = &state->settings;
    fprintf(file, HEADING "%d\nformat %s", VERSION, format_name(settings).text);
    for (const Mode *mode = modes; mode->name; mode++) {
        fprintf(file, "\n%s %s", mode->name, mode->choices[mode_of(settings, mode)]);
    }
    fputs("\nanswer", file);
    write_value(file, settings->answer);
    fputs("\nmemory", file);
    write_value(file, settings->memory);
    for (int n = 0; n < REGISTER_COUNT; n++) {
        fprintf(file, "\nregister %d", n);
        write_value(file, settings->registers[n]);
    }
    write_variables(file, settings);
    write_functions(file, &settings->variable_names);
    write_data(file, &settings->data);
    write_stack(file, &settings->stack);
    write_history(file, &state->history);
    for (int i = 0; i < state->tape.count; i++) {
        const TapeLine *line = &state->tape.lines[i];
        fputs("\ntape", file);
        write_value(file, line->value);
        putc('\t', file);
        write_text(file, line->calculation.text);
        putc('\t', file);
        write_text(file, line->result.text);
    }
    fputs("\nend\n", file);
}

// Each take_ function moves past what it finds at the start of the text, or returns false.
static bool take_word(const char **text, const char *word) {
    size_t length = strlen(word);
    bool is_there = strncmp(*text, word, length) == 0;
    *text += is_there ? length : 0;
    return is_there;
}

static bool take_name(const char **text, const char *const names[], int *index) {
    for (*index = 0; names[*index]; ++*index) {
        if (take_word(text, names[*index])) {
            return true;
        }
    }
    return false;
}

static bool take_digit(const char **text, int largest, int *digit) {
    if (!take_word(text, " ")) {
        return false;
    }
    *digit = *(*text)++ - '0';
    return *digit >= 0 && *digit <= largest;
}

// Version 1 has a float where later ones have a number.
static bool take_number(const char **text, Number *value) {
    Number saved = {0};
    size_t count = 0;
    for (; count < number_saved_size(saved) && take_word(text, " "); count++) {
        if (strspn(*text, "0123456789ABCDEFabcdef") != 2) {
            return false;
        }
        ((uint8_t *)&saved)[count] = (uint8_t)strtoul(*text, NULL, 16);
        *text += 2;
    }
    if (count == FLOAT_SIZE) {
        *value = number_from_float(saved.high);
        return true;
    }
    *value = number_without_noise(saved);
    return count == number_saved_size(saved) && number_is_sound(*value);
}

static bool take_value(const char **text, Complex *value) {
    *value = (Complex){0};
    return take_number(text, &value->real) &&
           (!take_word(text, " i") || take_number(text, &value->imaginary));
}

// Takes all up to a tab, and undoes write_text(). It must fit the field.
static bool take_text(const char **text, char *field, size_t size) {
    size_t length = 0;
    while (**text != '\0' && **text != '\t' && length < size - 1) {
        if (!take_word(text, "\\x")) {
            field[length++] = *(*text)++;
        } else if (isxdigit((unsigned char)(*text)[0]) && isxdigit((unsigned char)(*text)[1])) {
            field[length++] = (char)strtoul((const char[]){(*text)[0], (*text)[1], '\0'}, NULL, 16);
            *text += 2;
        } else {
            return false;
        }
    }
    field[length] = '\0';
    return **text == '\0' || **text == '\t';
}

static bool take_field(const char **text, char *field, size_t size) {
    return take_word(text, "\t") && take_text(text, field, size);
}

static bool take_data(const char **text, Data *data) {
    size_t count = 0;
    while (count < PROGRAM_DATA_NUMBERS && take_number(text, &data->totals[count])) {
        count++;
    }
    return count == PROGRAM_DATA_NUMBERS;
}

static bool take_datum(const char **text, DataList *list) {
    if (list->count == MOST_LISTED) {
        return false;
    }
    Datum *datum = &list->items[list->count++];
    const bool has_x = take_number(text, &datum->x);
    datum->is_pair = has_x && take_word(text, " y");
    return datum->is_pair ? take_number(text, &datum->y) : has_x;
}

static bool take_format(const char **text, Settings *settings) {
    int index = 0;
    if (!take_name(text, format_names, &index)) {
        return false;
    }
    settings->format = (DisplayFormat)index;
    settings->decimals = 0;
    return !takes_decimals(settings->format) ||
           take_digit(text, MOST_DECIMALS, &settings->decimals);
}

static bool take_variable(const char **text, Settings *settings) {
    Name name = {{0}};
    size_t length = 0;
    for (; length < LONGEST_NAME && (isalnum((unsigned char)**text) || **text == '_'); ++*text) {
        name.text[length++] = **text;
    }
    const int place = variable_place_for(&settings->variable_names, name.text);
    if (!isalpha((unsigned char)name.text[0]) || place == NO_VARIABLE) {
        return false;
    }
    settings->variable_names.names[place] = name;
    return take_value(text, &settings->variables[place]);
}

// Takes a definition without parsing its body, which may use a name that a later line defines.
static bool take_function(const char **text, VariableNames *names) {
    char written[LONGEST_DEFINITION + 1];
    if (!take_text(text, written, sizeof written)) {
        return false;
    }
    Text rest = text_of(written);
    Head head;
    if (!text_is_utf8(rest) || !head_take(&rest, &head) || head.count > MOST_USERS_PARAMETERS) {
        return false;
    }
    const Definition definition = definition_of(text_of(written));
    const int place = function_place_for(names, definition.name.text);
    if (place != NO_FUNCTION) {
        names->functions[place] = definition;
    }
    return place != NO_FUNCTION;
}

static bool take_setting(const char **text, Settings *settings) {
    int index = 0;
    for (const Mode *mode = modes; mode->name; mode++) {
        if (take_word(text, mode->name)) {
            bool is_known = take_word(text, " ") && take_name(text, mode->choices, &index);
            mode_set(settings, mode, (unsigned)index);
            return is_known;
        }
    }
    if (take_word(text, "data")) {
        return take_data(text, &settings->data);
    }
    if (take_word(text, "datum")) {
        return take_datum(text, &settings->data.list);
    }
    if (take_word(text, "stack")) {
        RpnStack *stack = &settings->stack;
        return stack->count < STACK_CAPACITY && take_value(text, &stack->values[stack->count++]);
    }
    if (take_word(text, "lastx")) {
        return take_value(text, &settings->stack.last_x);
    }
    if (take_word(text, "format ")) {
        return take_format(text, settings);
    }
    if (take_word(text, "variable ")) {
        return take_variable(text, settings);
    }
    if (take_word(text, "function ")) {
        return take_function(text, &settings->variable_names);
    }
    if (take_word(text, "answer")) {
        return take_value(text, &settings->answer);
    }
    if (take_word(text, "memory")) {
        return take_value(text, &settings->memory);
    }
    return take_word(text, "register") && take_digit(text, REGISTER_COUNT - 1, &index) &&
           take_value(text, &settings->registers[index]);
}

static bool take_tape_line(const char **text, TapeLine *line) {
    return take_value(text, &line->value) &&
           take_field(text, line->calculation.text, sizeof line->calculation.text) &&
           take_field(text, line->result.text, sizeof line->result.text);
}

static bool read_history_line(History *history, const char *text) {
    HistoryLine line;
    if (!take_text(&text, line.text, sizeof line.text) || *text) {
        return false;
    }
    HistoryLine *added = history_add(history, line.text);
    if (added != NULL) {
        added->is_saved = true;
    }
    return true;
}

// A faulty line changes nothing.
static bool read_entry(SavedState *state, const char *text) {
    if (take_word(&text, "history ")) {
        return read_history_line(&state->history, text);
    }
    if (take_word(&text, "tape")) {
        TapeLine line = {.is_saved = true};
        if (!take_tape_line(&text, &line) || *text) {
            return false;
        }
        tape_add(&state->tape, &line);
        return true;
    }
    Settings settings = state->settings;
    if (!take_setting(&text, &settings) || *text) {
        return false;
    }
    state->settings = settings;
    return true;
}

// Returns false at the end of the file. A line that is too long, or not text, comes back empty.
static bool next_line(FILE *file, char line[LONGEST_LINE + 1]) {
    size_t length = 0;
    bool is_text = true;
    int byte = 0;
    while ((byte = getc(file)) != EOF && byte != '\n') {
        if (length < LONGEST_LINE && (byte == '\t' || (byte >= ' ' && byte <= '~'))) {
            line[length++] = (char)byte;
        } else if (byte != '\r') {
            is_text = false;
        }
    }
    line[is_text ? length : 0] = '\0';
    return byte == '\n' || length > 0 || !is_text;
}

// Returns 0 if the line is no heading.
static long version_in(const char *line) {
    char *end = NULL;
    if (!take_word(&line, HEADING) || !isdigit((unsigned char)*line)) {
        return 0;
    }
    long version = strtol(line, &end, 10);
    return *end ? 0 : version;
}

StateCondition saved_state_read(SavedState *state, FILE *file) {
    state->settings = (Settings){0};
    state->tape.count = 0;
    state->history.count = 0;

    char line[LONGEST_LINE + 1] = "";
    long version = next_line(file, line) ? version_in(line) : 0;
    if (version > VERSION) {
        return STATE_NEWER;
    }
    bool is_sound = version > 0;
    bool has_ended = false;
    while (next_line(file, line)) {
        if (!has_ended && strcmp(line, "end") == 0) {
            has_ended = true;
        } else if (!read_entry(state, line) || has_ended) {
            is_sound = false;
        }
    }
    return is_sound && has_ended ? STATE_SOUND : STATE_DAMAGED;
}
