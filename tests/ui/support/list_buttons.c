// Lists every key that has a button, for the tests that click them: row, column, the shortcut of
// its first page, shifts, name and shortcut.
#include <stdio.h>

#include "calc/driver/keys.h"

int main(void) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (key->button >= 0) {
            int page = 0;
            while (!(key->pages >> page & 1)) {
                page++;
            }
            const int shifts =
                (key->shifts & SHIFT_SECOND ? 1 : 0) + (key->shifts & SHIFT_HYP ? 2 : 0);
            Button button = keypad_button(key->button);
            printf("%d %d %s %d %s %s\n", button.row, button.column + BUTTON_WIDTH / 2,
                   (KEY_FIRST_PAGE + page)->shortcuts[0], shifts, key->name, key->shortcuts[0]);
        }
    }
    return 0;
}
