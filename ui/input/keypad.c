#include "ui/input/keypad.h"

#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/script/scan.h"
#include "ui/input/data_keys.h"
#include "ui/input/enter.h"
#include "ui/input/preview.h"
#include "ui/input/typing.h"
#include "ui/session/unicode.h"

// Prepares the line for a key. AC clears it, and adds it to the history. Any other key replaces a
// selected line.
static void make_way(Trial *trial, const Key *key) {
    const bool replaces = trial->line.is_selected && !key_only_sets(key) && !key_turns_page(key) &&
                          !calculator_awaiting(&trial->calculator);
    if (replaces && calculator_has_error(&trial->calculator)) {
        calculator_press(&trial->calculator, KEY_AC);
    }
    if (replaces || key == KEY_AC) {
        trial_remember(trial, trial->line.text);
        trial->line = (InputLine){0};
    }
}

// In RPN, AC on a line clears only that, and leaves the stack.
static StepEffect press(Trial *trial, void *context, Problem *why) {
    const Key *key = *(const Key **)context;
    const bool spares_stack =
        key == KEY_AC && !line_is_empty(&trial->line) && calculator_is_rpn(&trial->calculator);
    make_way(trial, key);
    return trial_press(trial, spares_stack ? KEY_RPN : key, why);
}

static StepEffect recall(Trial *trial, void *value, Problem *why) {
    make_way(trial, KEY_ANS);
    return trial_recall(trial, *(Complex *)value, why);
}

// The function whose result this key throws away, for the hint line. In `= sin 3 0` the sine is of
// the last result, and the 3 replaces it.
static const Key *discarded_by(const App *app, const Key *key) {
    const Calculator *calculator = &app->session.calculator;
    const Stage stage = calculator_stage(calculator);
    const Key *last = calculator_last_key(calculator);
    if (key->kind != KIND_DIGIT && key != KEY_POINT) {
        return NULL;
    }
    if (stage == STAGE_TYPING) {
        return app->discarded;
    }
    const bool has_acted = stage == STAGE_FUNCTION_RESULT || stage == STAGE_COMPUTED;
    return has_acted && last != NULL && last->kind == KIND_FUNCTION ? last : NULL;
}

static void press_at_once(App *app, const Key *key) {
    const Key *discarded = discarded_by(app, key);
    app->discarded = app_take(app, press, &key) ? discarded : NULL;
    if (app->discarded != NULL) {
        app_tell(app, "%s took the last number. For %s(%s), press it again", discarded->name,
                 discarded->name, calculator_display(&app->session.calculator).text);
    }
}

// Whether Backspace must undo the last key. The C64 erases only digits, not operators or functions.
static bool backspace_undoes(const App *app) {
    const Calculator *calculator = &app->session.calculator;
    const UndoStep *step = undo_newest(&app->session.undo);
    return step != NULL && step->effect == STEP_ENTRY && !calculator_has_error(calculator);
}

// Presses the key on the preview, and returns the key that the shifts and the cursor make of it.
static const Key *press_in_preview(App *app, const Key *key) {
    Calculator *preview = app_screen(app);
    calculator_press(preview, key);
    calculator_put_cursor(&app->session.calculator, calculator_cursor(preview));
    app_light_key(app);
    const Key *meant = calculator_last_key(preview);
    return meant != NULL && key->kind != KIND_DIGIT ? meant : key;
}

// In RPN a key acts at once, unless it goes on with a number or stands in an open parenthesis.
static bool acts_on_stack(const App *app, const Key *key) {
    const InputLine *line = &app->session.line;
    int depth = 0;
    for (const char *place = line->text; *place != '\0'; place++) {
        depth += (*place == '(') - (*place == ')');
    }
    const bool acts = key == KEY_NEG ||
                      (key->kind > KIND_CLEAR && key->kind != KIND_KEYPAD && !key_only_sets(key));
    return acts && depth <= 0 && !line->is_selected && calculator_is_rpn(&app->session.calculator);
}

static void press_with_line(App *app, const Key *key) {
    const bool takes_display = (key->kind == KIND_MEMORY && !key->is_setting) ||
                               key == KEY_DATA_CALL || acts_on_stack(app, key);
    if (key == KEY_BACK || key == KEY_CE) {
        typing_edit(app, key == KEY_BACK ? STROKE_BACKSPACE : CONTROL('W'));
    } else if (key == KEY_EQUALS) {
        enter_line(app);
    } else if (takes_display) {
        if (enter_unfinished(app)) {
            press_at_once(app, key);
        }
    } else if (key == KEY_AC || key_only_sets(key) || key_turns_page(key) ||
               app->session.line.is_selected) {
        press_at_once(app, key);
    } else if (key->kind != KIND_KEYPAD) {
        typing_add_name(app, key);
    }
}

void keypad_press(App *app, const Key *key) {
    const Session *session = &app->session;
    if (key == NULL) {
        return;
    }
    app_clear_message(app);
    if (data_keys_press(app, key)) {
        return;
    }
    if (!line_is_empty(&session->line) && !calculator_awaiting(&session->calculator)) {
        preview_update(app);
        const bool may_change =
            app->preview.is_shown && key->kind != KIND_CLEAR && key != KEY_EQUALS;
        press_with_line(app, may_change ? press_in_preview(app, key) : key);
    } else if (key == KEY_BACK && backspace_undoes(app)) {
        app_undo(app);
        app->session.call_log.cause = key->name;
    } else {
        press_at_once(app, key);
    }
}

// After 0x, the letters A to F are digits.
static const Key *key_for_character(const Calculator *calculator, uint32_t character) {
    char text[LONGEST_UTF8 + 1] = "";
    unicode_encode(character, text);
    const int32_t plain = scan_peek(text_of(text));
    if (is_hex_digit(plain) && calculator_stage(calculator) == STAGE_TYPING &&
        strchr(calculator_display(calculator).text, '$') != NULL) {
        return key_for_digit(hex_digit_value(plain));
    }
    const Key *key = key_with_shortcut(text);
    return key != NULL || character <= '~' ? key : name_lookup(name_of(text_of(text)).text).key;
}

void keypad_press_shortcut(App *app, uint32_t character) {
    const Key *key = key_for_character(&app->session.calculator, character);
    char text[LONGEST_UTF8 + 1] = "";
    unicode_encode(character, text);
    if (key != NULL) {
        keypad_press(app, key);
    } else {
        app_complain(app, "No key has the shortcut %s", text);
    }
}

const Key *keypad_key_for(Keystroke stroke) {
    switch (stroke) {
    case STROKE_ENTER: return KEY_EQUALS;
    case STROKE_BACKSPACE: return KEY_BACK;
    case STROKE_DELETE: return KEY_CE;
    case STROKE_ESCAPE: return KEY_AC;
    case STROKE_UP: return key_with_shortcut("Up");
    case STROKE_DOWN: return key_with_shortcut("Down");
    case STROKE_LEFT: return key_with_shortcut("Left");
    case STROKE_RIGHT: return key_with_shortcut("Right");
    case STROKE_F3: return key_with_shortcut("F3");
    case STROKE_F5: return key_with_shortcut("F5");
    case STROKE_F7: return key_with_shortcut("F7");
    case ' ': return key_with_shortcut("Space");
    default: return NULL;
    }
}

void keypad_recall(App *app, Complex value) {
    const InputLine *line = &app->session.line;
    if (line_is_empty(line) || line->is_selected) {
        app_take(app, recall, &value);
    } else {
        typing_insert(app, text_of(complex_as_operand(&app->session.calculator, value).text), true);
    }
}
