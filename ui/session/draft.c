#include "ui/session/draft.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "calc/driver/desktop.h"
#include "calc/script/scan.h"
#include "ui/session/shortcuts.h"
#include "ui/session/slips.h"
#include "ui/state/merge.h"

// The text is played in stretches: formula, shortcuts, formula...
typedef struct {
    Calculator *calculator;
    const StepObserver *observer;
    Text line, rest;
    bool finishes;
    const Key *last_shortcut; // if nothing has come since
    DraftReport report;
} Player;

static bool is_going(const Player *player) {
    return player->report.outcome == LINE_DONE;
}

static void note_remark(Player *player, const char *start, const Diagnostic *remark) {
    diagnostic_set(&player->report.remark, player->line, start + remark->offset, "%s",
                   remark->cause);
}

// After a shortcut's result, a number starts afresh as on a keypad, but a name or ( goes on.
static void read_formula(const Player *player, Text formula, ScriptMode mode, Reading *reading) {
    ScriptContext context = script_context(player->calculator, mode);
    const Key *shortcut = player->last_shortcut;
    Text start = formula;
    scan_blanks(&start);
    if (context.standing == AFTER_OLD_RESULT && shortcut != NULL && !key_only_sets(shortcut) &&
        !is_digit(scan_peek(start)) && scan_peek(start) != '.') {
        context.standing = AFTER_KEY;
    }
    if (context.standing == AFTER_OPERATOR && shortcut != NULL && shortcut->kind == KIND_FUNCTION) {
        context.standing = AFTER_CLEAR; // the function can do without an operand
    }
    script_read(formula, &context, reading);
}

static void play_formula(Player *player, const Reading *reading) {
    Diagnostic remark;
    const LineOutcome outcome = script_play(player->calculator, reading, player->observer, &remark);
    player->report.outcome = outcome == LINE_BLANK ? LINE_DONE : outcome;
    player->report.has_loose_ends = reading->has_loose_ends;
    if (remark.cause[0] != '\0') {
        note_remark(player, reading->line.start, &remark);
    }
    player->rest.start = reading->line.end;
}

static void press_shortcut(Player *player, const Key *key) {
    const char *typed = player->rest.start++;
    Step step = {STEP_PRESS, .key = key, .source = {typed, player->rest.start}};
    play_formula(player, &(Reading){step.source, SCRIPT_DRAFT, &step, .count = 1});
    player->last_shortcut = key;
    player->report.has_shortcuts = true;
}

// The digit of f2, or of a clicked `sto`, is not the start of a number.
static void give_awaited_digit(Player *player) {
    const Key *waiting = calculator_awaiting(player->calculator);
    if (waiting == NULL || !is_going(player)) {
        return;
    }
    scan_blanks(&player->rest);
    const int32_t digit = scan_peek(player->rest);
    if (digit >= '0' && digit < '0' + waiting->digits && digit == *player->rest.start) {
        press_shortcut(player, &keys[digit - '0']);
        player->last_shortcut = waiting;
    } else if (player->finishes || digit != NO_CHARACTER) {
        player->report.outcome = LINE_MISTAKE;
        diagnostic_set(&player->report.remark, player->line, player->rest.start,
                       "'%s' needs one digit from 0 to %d", waiting->name, waiting->digits - 1);
    }
}

// After a clicked $, the letters A to F are digits.
static void give_hex_digits(Player *player) {
    Calculator *calculator = player->calculator;
    if (calculator_stage(calculator) != STAGE_TYPING ||
        strchr(calculator_display(calculator).text, '$') == NULL) {
        return;
    }
    while (is_going(player) && player->rest.start < player->rest.end &&
           isxdigit((unsigned char)*player->rest.start)) {
        press_shortcut(player, key_for_digit(hex_digit_value(scan_peek(player->rest))));
    }
}

static void warn_of_run(Player *player, Text run) {
    char names[DRAFT_CAPACITY] = "";
    size_t length = 0;
    for (const char *letter = run.start; letter < run.end && length < sizeof names; letter++) {
        length += (size_t)snprintf(names + length, sizeof names - length, " %s",
                                   shortcut_key(*letter)->name);
    }
    diagnostic_set(&player->report.remark, player->line, run.start, "'%s' is read as the keys%s",
                   text_excerpt(run).text, names);
}

static bool ends_in_name(const Reading *reading) {
    const Key *last = reading->count > 0 ? reading->steps[reading->count - 1].key : NULL;
    return last != NULL && last->kind == KIND_VALUE;
}

static void press_if_meant(Player *player, bool follows_name) {
    const Shortcut shortcut = {shortcut_key(*player->rest.start),
                               player->line,
                               {player->rest.start + 1, player->rest.end},
                               calculator_stage(player->calculator),
                               calculator_is_waiting(player->calculator),
                               follows_name,
                               player->finishes};
    if (shortcut_is_meant(&shortcut, &player->report.remark)) {
        press_shortcut(player, shortcut.key);
    } else {
        player->report.outcome = LINE_MISTAKE;
    }
}

// Plays the formula before `place`, and then the shortcuts there. The whole reading says what is
// wrong if they turn out to be none.
static void play_up_to_shortcuts(Player *player, const char *place, const Reading *whole) {
    Reading before;
    read_formula(player, (Text){player->rest.start, place}, SCRIPT_DRAFT, &before);
    play_formula(player, &before);
    const bool follows_name = ends_in_name(&before);
    reading_free(&before);
    const Text run =
        shortcuts_take(player->line, player->rest, calculator_stage(player->calculator),
                       &player->calculator->variables);
    if (player->report.outcome == LINE_BROKE_DOWN) {
        return;
    }
    if (text_length(run) == 0 || before.has_loose_ends || before.has_mistake) {
        player->report.outcome = LINE_MISTAKE;
        if (whole->has_mistake && whole->line.start + whole->remark.offset <= place) {
            note_remark(player, whole->line.start, &whole->remark);
        } else if (!before.has_mistake) {
            diagnostic_set(&player->report.remark, player->line, place, "unexpected '%c'%s", *place,
                           *place == '[' ? "; use ( and )" : "");
        }
        return;
    }
    if (text_length(run) > 1 && is_going(player)) {
        warn_of_run(player, run);
    }
    while (player->rest.start < run.end && is_going(player)) {
        press_if_meant(player, follows_name);
    }
}

// Returns false once the rest has no more shortcuts, and has been played.
static bool play_stretch(Player *player) {
    Reading reading;
    read_formula(player, player->rest, SCRIPT_DRAFT, &reading);
    const char *place = shortcuts_find(&reading, &player->calculator->variables);
    const bool has_more = place < player->rest.end;
    if (has_more) {
        play_up_to_shortcuts(player, place, &reading);
    } else if (player->finishes && text_length(player->rest) == 0 &&
               player->last_shortcut != NULL && player->last_shortcut->kind == KIND_KEYPAD) {
        player->report.outcome = LINE_MISTAKE;
        diagnostic_set(&player->report.remark, player->line, player->rest.start - 1,
                       "'%c' is the shift %s, and no key follows it", player->rest.start[-1],
                       player->last_shortcut->name);
    } else {
        if (player->finishes) {
            reading_free(&reading);
            read_formula(player, player->rest, SCRIPT_SEQUEL, &reading);
        }
        play_formula(player, &reading);
    }
    reading_free(&reading);
    return has_more;
}

static DraftReport play_text(Calculator *calculator, Text text, bool finishes,
                             const StepObserver *observer) {
    Player player = {calculator, observer, text, text, finishes, .report.outcome = LINE_DONE};
    give_hex_digits(&player);
    do {
        give_awaited_digit(&player);
    } while (is_going(&player) && play_stretch(&player));
    return player.report;
}

void draft_start_from(Draft *draft, const Calculator *calculator) {
    draft->base = *calculator;
    draft->outcome = settings_read(calculator);
}

DraftReport draft_play(Draft *draft, Calculator *calculator, bool finishes,
                       const StepObserver *observer) {
    // The text is to see what has changed elsewhere, except in what it changes itself: an m+ must
    // not be added to a memory that holds it already.
    Settings present = settings_read(calculator);
    const Settings original = settings_read(&draft->base);
    Settings start = original;
    if (merge_all_changes(&start, &draft->outcome, &present)) {
        merge_all_changes(&start, &draft->outcome, &original);
        settings_write(&draft->base, &start);
    }

    *calculator = draft->base;
    const DraftReport report = play_text(calculator, text_of(draft->text), finishes, observer);

    const Settings played = settings_read(calculator);
    merge_all_changes(&present, &draft->outcome, &played);
    draft->outcome = played;
    if (merge_all_changes(&start, &played, &present)) {
        settings_write(calculator, &present);
    }
    calculator_draw(calculator);
    return report;
}

bool draft_is_overtaken(const Draft *draft, const Calculator *calculator) {
    const Settings original = settings_read(&draft->base);
    const Settings present = settings_read(calculator);
    Settings unheeded = present;
    return merge_memory_changes(&unheeded, &original, &draft->outcome) &&
           merge_memory_changes(&unheeded, &draft->outcome, &present);
}

void draft_withdraw_settings(Draft *draft, Calculator *calculator) {
    Settings present = settings_read(calculator);
    const Settings original = settings_read(&draft->base);
    if (merge_all_changes(&present, &draft->outcome, &original)) {
        settings_write(calculator, &present);
    }
    draft->outcome = original;
}
