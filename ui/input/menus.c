#include "ui/input/menus.h"

#include <ctype.h>

#include "ui/input/enter.h"
#include "ui/input/keypad.h"
#include "ui/input/view_keys.h"

// What a C64's keyboard would give, or 0.
static uint8_t code_for(Keystroke stroke) {
    if (stroke <= '~' && isalpha((int)stroke)) {
        return (uint8_t)toupper((int)stroke);
    }
    const Key *key = keypad_key_for(stroke == STROKE_ENTER ? ' ' : stroke);
    return key && key != KEY_BACK && key != KEY_CE && !key_turns_page(key) ? key->code : 0;
}

// A bit has no name to add to the line, so the line is run first.
static void flip_clicked_bit(App *app) {
    const int bit = desktop_clicked_bit(app_shown(app));
    if (line_is_empty(&app->session.line) || enter_unfinished(app)) {
        desktop_click_bit(&app->session.calculator, bit);
        keypad_press(app, KEY_FLIP);
    }
}

void menus_take_choice(App *app, const Key *key) {
    if (key == KEY_QUIT) {
        app->is_finished = true;
    } else if (key == KEY_VIEW) {
        view_keys_act(app);
    } else if (key == KEY_FLIP) {
        flip_clicked_bit(app);
    } else {
        keypad_press(app, key);
    }
}

bool menus_handle(App *app, Keystroke stroke) {
    Calculator *calculator = app_screen(app);
    if (!desktop_has_open_menu(calculator)) {
        return false;
    }
    const uint8_t code = code_for(stroke);
    if (code != 0) {
        menus_take_choice(app, desktop_type_in_menu(calculator, code));
        return true;
    }
    desktop_close_menu(calculator);
    return stroke == STROKE_MENUS;
}
