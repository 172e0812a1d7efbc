#include "ui/input/typing.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "calc/script/scan.h"
#include "calc/script/word.h"
#include "ui/session/completion.h"
#include "ui/session/unicode.h"

typedef struct {
    char text[DRAFT_CAPACITY + 2 * sizeof(Name)];
} Typed;

static Typed typed_so_far(const App *app) {
    Typed typed;
    stpcpy(typed.text, app->session.draft.text);
    return typed;
}

static void append(Typed *typed, const char *text) {
    stpcpy(typed->text + strlen(typed->text), text);
}

// A word or a number may yet be mended by what is typed next.
static bool may_be_mended(const Session *session) {
    Text rest = text_of(session->draft.text + session->report.remark.offset);
    const int32_t first = scan_peek(rest);
    if (first == NO_CHARACTER) {
        return true;
    }
    if (is_letter(first)) {
        scan_word(&rest);
        scan_blanks(&rest);
        return rest.start == rest.end;
    }
    if (first == '.' && rest.start > session->draft.text && !is_digit(rest.start[-1])) {
        return false;
    }
    const bool is_in_number =
        is_digit(first) || (first > 0 && first <= '~' && strchr(".,'$%", first));
    return (is_currency_sign(first) && scan_take(&rest) && rest.start == rest.end) ||
           (is_in_number && strspn(rest.start, "0123456789.,'$% bo") == text_length(rest));
}

static bool submit(App *app, const Typed *typed, bool finishes) {
    Problem why;
    const DraftReport *report = &app->session.report;
    if (!app_report(app, session_type(&app->session, typed->text, finishes, &why), &why)) {
        return false;
    }
    if (finishes) {
        app_tell_warning(app);
    } else if (report->outcome == LINE_MISTAKE && !may_be_mended(&app->session)) {
        problem_set(&why, "Refused: %s",
                    text_excerpt(text_of(typed->text + report->remark.offset)).text);
        app_complain(app, why.text);
    }
    return true;
}

// Other scripts have their own digits, and East Asian input has a wide form of all ASCII.
static uint32_t plain_form(uint32_t character) {
    static const struct {
        uint32_t first, last, plain;
    } runs[] = {{0x0660, 0x0669, '0'},
                {0x066B, 0x066B, '.'},
                {0x06F0, 0x06F9, '0'},
                {0x0966, 0x096F, '0'},
                {0xFF01, 0xFF5E, '!'}};
    for (size_t i = 0; i < sizeof runs / sizeof runs[0]; i++) {
        if (character >= runs[i].first && character <= runs[i].last) {
            return character - runs[i].first + runs[i].plain;
        }
    }
    return character;
}

// Where ^ is a dead key, it merges with the next character. Returns that one, or 0.
static char under_dead_caret(uint32_t character) {
    for (const char *pair = "⁺+⁽(âaêeîiôoûuĉcĝgŝsŷy"; *pair; pair++) {
        if (unicode_next(&pair) == character) {
            return *pair;
        }
    }
    return 0;
}

// A raised digit or minus with more of a number after it came from that dead key too: 2¹0 is 2^10.
static void lower_last_character(Typed *typed) {
    char *last = typed->text + strlen(typed->text);
    while (last > typed->text && (*--last & 0xC0) == 0x80) {
    }
    const char lowered = superscript_lowered(scan_peek(text_of(last)));
    if (lowered != 0) {
        stpcpy(last, (const char[]){'^', lowered, '\0'});
    }
}

static bool has_open_parenthesis(const char *text) {
    int depth = 0;
    for (; *text != '\0'; text++) {
        depth += (*text == '(') - (*text == ')');
    }
    return depth > 0;
}

// The = after a name that starts a calculation may be about to give it a value.
static bool may_name_variable(const App *app) {
    const Draft *draft = &app->session.draft;
    Text rest = text_of(draft->text);
    const bool is_word = is_letter(scan_peek(rest)) && scan_word(&rest) > 0;
    const Text word = {draft->text, rest.start};
    const bool is_apart = scan_blanks(&rest) > 0;
    return is_word && rest.start == rest.end && calculator_stage(&draft->base) >= STAGE_CLEAR &&
           (is_apart || !word_is_reserved(word) || text_length(word) == 1);
}

// A letter that comes long after a shortcut starts something new, unless it spells a name with it.
static bool starts_new_word(const App *app, uint32_t character) {
    enum { PAUSE_MS = 2000 };
    return character <= '~' && isalpha((int)character) &&
           app_now_ms() - app->typed_at_ms > PAUSE_MS &&
           text_length(completion_word(app->session.draft.text)) > 0 &&
           app->session.report.outcome != LINE_MISTAKE &&
           completion_after(&app->session.calculator.variables, app->session.draft.text,
                            (char)character)
                   .count == 0;
}

void typing_add(App *app, uint32_t character) {
    character = plain_form(character);
    Typed typed = typed_so_far(app);
    if (typed.text[0] == '\0' && (character == ' ' || character == '=')) {
        if (character == '=') {
            app_press(app, KEY_EQUALS);
        }
        return;
    }
    if (is_digit((int32_t)character) || character == '.' ||
        (character == ',' && !has_open_parenthesis(typed.text))) {
        lower_last_character(&typed);
    }
    append(&typed, starts_new_word(app, character) ? " " : "");
    app->typed_at_ms = app_now_ms();
    char text[LONGEST_UTF8 + 1] = {'^', under_dead_caret(character)};
    if (text[1] == 0) {
        text[unicode_encode(character, text)] = '\0';
    }
    append(&typed, text);
    submit(app, &typed, character == '=' && !may_name_variable(app));
}

void typing_finish(App *app) {
    const Typed typed = typed_so_far(app);
    if (typed.text[0] == '\0') {
        app_press(app, KEY_EQUALS);
    } else {
        submit(app, &typed, true);
    }
}

bool typing_insert(App *app, const char *before, Text text, const char *after) {
    Typed typed = typed_so_far(app);
    const size_t length = strlen(typed.text);
    snprintf(typed.text + length, sizeof typed.text - length, "%s%.*s%s", before,
             (int)text_length(text), text.start, after);
    if (strlen(typed.text) > DRAFT_CAPACITY) {
        app_complain(app, "The line is full");
        return false;
    }
    return submit(app, &typed, false);
}

// In h=, the h is a shortcut only until a value follows.
bool typing_needs_text(const App *app) {
    const Session *session = &app->session;
    const size_t length = strlen(session->draft.text);
    return length > 0 && (session->report.has_loose_ends || session->draft.text[length - 1] == '=');
}

bool typing_can_pause(App *app) {
    if (!session_is_in_step(&app->session)) {
        app_complain(app, "Finish what you are typing, or press Esc");
        return false;
    }
    return true;
}

const Key *typing_key_for(Keystroke stroke) {
    switch (stroke) {
    case STROKE_ENTER: return key_with_shortcut("Enter");
    case STROKE_BACKSPACE: return key_with_shortcut("Backspace");
    case STROKE_DELETE: return key_with_shortcut("Delete");
    case STROKE_ESCAPE: return key_with_shortcut("Escape");
    case STROKE_UP: return key_with_shortcut("Up");
    case STROKE_DOWN: return key_with_shortcut("Down");
    case STROKE_LEFT: return key_with_shortcut("Left");
    case STROKE_RIGHT: return key_with_shortcut("Right");
    case ' ': return key_with_shortcut("Space");
    default: return NULL;
    }
}

// A button goes into text that is being typed if it reads the same there, or if nothing but text
// can finish that.
static bool joins_text(const App *app, const Key *key) {
    const bool is_plain = key->name[1] == '\0' && key->kind != KIND_VALUE && key != KEY_NEXT;
    const bool has_name = key->kind != KIND_KEYPAD && key->kind != KIND_CLEAR;
    return app->session.draft.text[0] != '\0' && (is_plain || (has_name && typing_needs_text(app)));
}

static bool ends_in_hex_number(const char *text) {
    const char *start = text + strlen(text);
    while (start > text && isxdigit((unsigned char)start[-1])) {
        start--;
    }
    return start > text && (start[-1] == '$' ||
                            (tolower(start[-1]) == 'x' && start - 1 > text && start[-2] == '0'));
}

void typing_press(App *app, const Key *key) {
    Problem why;
    if (key_turns_page(key)) {
        session_turn_page(&app->session, key);
        app_report(app, true, &(Problem){""});
    } else if (key == KEY_BACK) {
        app_report(app, session_erase(&app->session, &why), &why);
    } else if (key == KEY_EQUALS) {
        typing_finish(app);
    } else if (key >= KEY_HEX_A && key < KEY_HEX_A + 6 &&
               ends_in_hex_number(app->session.draft.text)) {
        typing_add(app, (uint32_t)('A' + (key - KEY_HEX_A)));
    } else if (joins_text(app, key)) {
        Typed typed = typed_so_far(app);
        const bool is_word = is_letter(key->name[0]);
        append(&typed, is_word ? " " : "");
        append(&typed, key->name);
        append(&typed, is_word && key->kind != KIND_CALL ? " " : "");
        submit(app, &typed, false);
    } else if (key == KEY_AC || typing_can_pause(app)) {
        app_press(app, key);
    }
}
