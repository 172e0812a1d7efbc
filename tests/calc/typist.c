#include "tests/calc/typist.h"

#include <string.h>

#include "emu/boot.h"
#include "tests/support/test.h"

Calculator *power_on(const RomSet *roms) {
    static Calculator calculator;
    Problem problem;
    if (!calculator_start(&calculator, roms, &problem)) {
        fail_msg("%s", problem.text);
    }
    return &calculator;
}

// The key that a word starts with, and how long its name is.
static const Key *first_key(const char *word, size_t *length) {
    char name[16] = {0};
    *length = strcspn(word, " ");
    if (*length == strspn(word, "0123456789.")) {
        *length = 1;
    }
    assert_in_range(*length, 1, sizeof name - 1);
    memcpy(name, word, *length);
    const Key *key = key_named(name);
    if (!key) {
        fail_msg("no key is named %s", name);
    }
    return key;
}

int type(Calculator *calculator, const char *names) {
    int refused = 0;
    for (size_t length = 0; *(names += strspn(names, " ")); names += length) {
        refused += calculator_type_ahead(calculator, first_key(names, &length)) == PRESS_REFUSED;
    }
    if (!calculator_draw(calculator)) {
        fail_msg("%s", calculator->failure.text);
    }
    return refused;
}

void type_codes(Calculator *calculator, const char *codes) {
    for (; *codes; codes++) {
        assert_true(machine_type(&calculator->machine, (uint8_t)*codes));
        assert_true(calculator_run_until(calculator, KEY_COUNT, 0));
    }
    assert_true(calculator_draw(calculator));
}
