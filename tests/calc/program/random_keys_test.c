// Random key presses, and what must hold after each.
#include <ctype.h>
#include <regex.h>
#include <string.h>

#include "calc/driver/screen.h"
#include "calc/driver/settings.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

enum { RESTING_MAP = 0x36 };

// Everything that a refused key must leave alone.
typedef struct {
    DisplayText display;
    ExpressionText expression;
    Settings settings;
} Seen;

static Seen look(const Calculator *calculator) {
    return (Seen){calculator_display(calculator), calculator_expression(calculator),
                  settings_read(calculator)};
}

static void assert_same_floats(const Settings *one, const Settings *other) {
    assert_memory_equal(&one->memory, &other->memory, sizeof one->memory);
    if (one->entry_order == ENTRY_ALGEBRAIC) { // in RPN, the key may first have pushed a number
        assert_memory_equal(&one->answer, &other->answer, sizeof one->answer);
    }
    assert_memory_equal(one->registers, other->registers, sizeof one->registers);
}

// Spells of one mood reach what even odds never would: long numbers, deep nesting, a full
// expression.
static const Key *random_key(Random *random, long press, bool has_error) {
    if (has_error && random_between(random, 0, 1)) {
        return key_named("ce");
    }
    static const KeyKind moods[] = {KIND_DIGIT, KIND_OPERATOR, KIND_FUNCTION, KIND_OTHER};
    long mood = press / 500 % 6;
    if (mood == 5 && random_between(random, 0, 3)) {
        return key_named("(");
    }
    const Key *key = NULL;
    for (int tries = mood < 4 ? 12 : 1; tries > 0; tries--) {
        key = &keys[random_between(random, 0, (int64_t)key_count - 1)];
        if (mood < 4 && (key->kind == moods[mood] || key->kind == KIND_DIGIT)) {
            break;
        }
    }
    return key;
}

#define DECIMAL "-?[0-9. ]+(E[-+][0-9]+)?"

static void press_at_random(const RomSet *roms, long presses) {
    regex_t well_formed;
    regex_t negative_zero;
    assert_false(regcomp(&well_formed,
                         "^((" DECIMAL ")?[-+]?(" DECIMAL ")?i|" DECIMAL "∠" DECIMAL "|"
                         "-?([0-9. ]+(E[-+]?[0-9]*|/[0-9 ]+)?|[$%][0-9A-F ]+|0o[0-7]+|"
                         "([0-9. ]+(°|'|\"))+[0-9.]*)|\\?[A-Z ]{8,}|plot|table)$",
                         REG_EXTENDED));
    assert_false(regcomp(&negative_zero, "^-[0.]+(E\\+00)?$", REG_EXTENDED));
    Calculator *calculator = power_on(roms);
    uint8_t stack_pointer = calculator->machine.cpu.s;
    Random random = random_stream(1);
    for (long press = 0; press < presses; press++) {
        Seen before = look(calculator);
        const Key *key = random_key(&random, press, calculator_has_error(calculator));
        PressResult result = calculator_press(calculator, key);
        Seen after = look(calculator);

        assert_int_not_equal(result, PRESS_FAILED);
        assert_int_equal(calculator->machine.cpu.s, stack_pointer);
        assert_int_equal(calculator->machine.ram[PORT_DATA], RESTING_MAP);
        assert_false(regexec(&well_formed, after.display.text, 0, NULL, 0));
        if (result == PRESS_ACCEPTED && calculator_last_key(calculator) == key_named("=")) {
            assert_true(regexec(&negative_zero, after.display.text, 0, NULL, 0));
        }
        if (result == PRESS_REFUSED || calculator_has_error(calculator)) {
            assert_same_floats(&before.settings, &after.settings);
        }
        if (result == PRESS_REFUSED && before.settings.entry_order == ENTRY_ALGEBRAIC &&
            !islower((unsigned char)before.display.text[0])) { // any key ends a plot
            assert_string_equal(before.display.text, after.display.text);
            assert_string_equal(before.expression.text, after.expression.text);
        }
    }
    type(calculator, "ac algebraic ac norm 2 + 3 * 4 =");
    assert_display(calculator, "14");
    regfree(&well_formed);
    regfree(&negative_zero);
}

// After `)` a digit multiplies, and so does an operator's work. One that ends an error, as it can
// in RPN, paints the panel.
TEST(a_digit_takes_under_5000_cycles_in_any_state) {
    Calculator *calculator = power_on(NULL);
    Random random = random_stream(2);
    bool follows_group = false;
    for (long press = 0; press < random_trials(100000); press++) {
        const Key *key = random_key(&random, press, calculator_has_error(calculator));
        const bool ends_error = calculator_has_error(calculator);
        uint64_t start = calculator_cycles(calculator);
        if (calculator_press(calculator, key) != PRESS_ACCEPTED) {
            continue;
        }
        const Key *taken = calculator_last_key(calculator);
        const int cycles = (int)(calculator_cycles(calculator) - start);
        if (taken->kind == KIND_DIGIT && !follows_group && !ends_error && cycles > 5000) {
            fail_msg("%d cycles for %s, after %s", cycles, calculator_display(calculator).text,
                     calculator_expression(calculator).text);
        }
        if (taken->kind != KIND_KEYPAD && taken->digits == 0) {
            follows_group = taken == key_named(")") || (follows_group && taken->kind == KIND_CLEAR);
        }
    }
}

TEST(nothing_breaks_with_our_images) {
    press_at_random(NULL, random_trials(100000));
}

TEST(nothing_breaks_with_commodores) {
    press_at_random(commodore_roms(), random_trials(20000));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_digit_takes_under_5000_cycles_in_any_state),
        cmocka_unit_test(nothing_breaks_with_our_images),
        cmocka_unit_test(nothing_breaks_with_commodores),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
