// Prints all that the library says about some keys and lines.
#include <stdio.h>
#include <string.h>

#include "calc/c64calc.h"

static void show(const C64calc *calculator, const char *input, C64calcStatus status) {
    printf("%s: %d, %s, %s\n", input, (int)status, c64calc_display(calculator),
           *c64calc_message(calculator) ? "a message" : "no message");
}

int main(void) {
    static const char *const keys[] = {"6",       "*",    "7",   "=",  "SQ", "sto", "3",   ")",
                                       "nothing", "/",    "0",   "=",  "1",  "ac",  "rcl", "3",
                                       "sqrt",    "back", "2nd", "ce", "3",  "0",   "sin"};
    static const char *const lines[] = {"sqrt(2)*sin(30)", "* 2", "2 [3]", "2+", "1/0", "rcl 3"};
    C64calc *calculator = c64calc_create();
    if (calculator == NULL) {
        return 1;
    }
    for (size_t i = 0; i < sizeof keys / sizeof keys[0]; i++) {
        show(calculator, keys[i], c64calc_press(calculator, keys[i]));
    }
    for (size_t i = 0; i < sizeof lines / sizeof lines[0]; i++) {
        show(calculator, lines[i], c64calc_run(calculator, lines[i]));
    }
    int rows = 0;
    for (const char *row = c64calc_screen(calculator); (row = strchr(row, '\n')); row++) {
        rows++;
    }
    printf("%d rows\n", rows);
    c64calc_destroy(calculator);
    return 0;
}
