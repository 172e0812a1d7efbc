// Prints the 6502 cycles of each key, from the keyboard buffer to the redrawn screen.
// Usage: keys [ROM_FOLDER]
#include <stdio.h>
#include <stdlib.h>

#include "calc/driver/calculator.h"
#include "tests/support/random.h"

enum { TRIALS = 500 };

static Calculator calculator;

static void press(const char *name) {
    calculator_press(&calculator, key_named(name));
}

static void type_whole(int whole) {
    char text[16];
    snprintf(text, sizeof text, "%d", whole);
    for (const char *digit = text; *digit; digit++) {
        press((const char[]){*digit, '\0'});
    }
}

// Up to 18 digits. Half are from 0.01 to 100, and the rest from anywhere in the range.
static void type_number(Random *random) {
    bool is_everyday = random_between(random, 0, 1);
    char text[32];
    snprintf(text, sizeof text, "%.*E", (int)random_between(random, 1, is_everyday ? 8 : 17),
             random_real(random, 1, 9.9));
    for (int index = 0; text[index] != 'E'; index++) {
        press((const char[]){text[index], '\0'});
    }
    int exponent =
        (int)(is_everyday ? random_between(random, -2, 1) : random_between(random, -400, 400));
    press("ee");
    type_whole(abs(exponent));
    if (exponent < 0) {
        press("neg");
    }
}

// Counting and the bit operations need whole numbers.
static void type_operand(Random *random, const Key *key) {
    if (key == key_named("!") || key == key_named("ncr") || key == key_named("npr") ||
        key->is_bitwise) {
        type_whole((int)random_between(random, 1, 449));
    } else {
        type_number(random);
    }
}

// An operator's work is done by the = after its right side, and a mode's by its digit.
static uint64_t cycles_of(Random *random, const Key *key) {
    press("ac");
    press("norm");
    press("deg");
    press("(");
    type_operand(random, key);
    if (key->kind == KIND_OPERATOR || key->digits) {
        calculator_press(&calculator, key);
    }
    if (key->kind == KIND_OPERATOR) {
        type_operand(random, key);
        key = key_named("=");
    } else if (key->digits) {
        key = key_named("2");
    }
    uint64_t before = calculator_cycles(&calculator);
    calculator_press(&calculator, key);
    return calculator_cycles(&calculator) - before;
}

int main(int argc, char **argv) {
    static RomSet roms;
    Problem problem;
    if ((argc > 1 && !rom_set_load_folder(&roms, argv[1], &problem)) ||
        !calculator_start(&calculator, argc > 1 ? &roms : NULL, &problem)) {
        fprintf(stderr, "%s\n", problem.text);
        return 2;
    }
    printf("%-10s %8s %8s\n", "key", "mean", "most");
    for (const Key *key = keys; key < keys + key_count; key++) {
        Random random = random_stream(1);
        uint64_t total = 0;
        uint64_t most = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            uint64_t cycles = cycles_of(&random, key);
            total += cycles;
            most = cycles > most ? cycles : most;
        }
        printf("%-10s %8.0f %8.0f\n", key->name, (double)total / TRIALS, (double)most);
    }
    return calculator.has_failed;
}
