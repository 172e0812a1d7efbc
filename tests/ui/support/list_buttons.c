// Lists every key that has a button, for the tests that click them: row, column, shifts, name and
// shortcut.
#include <stdio.h>

#include "calc/driver/keys.h"

int main(void) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (key->button >= 0) {
            Button button = keypad_button(key->button);
            printf("%d %d %d %s %s\n", button.row, button.column, key->shifts, key->name,
                   key->shortcuts[0]);
        }
    }
    return 0;
}
