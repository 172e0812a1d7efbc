// The menus and the pointer, used as on a C64: by keyboard, joystick and mouse, each alone.
#include <stdio.h>
#include <string.h>

#include "calc/driver/desktop.h"
#include "calc/driver/screen.h"
#include "emu/boot.h"
#include "emu/video.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

enum { JIFFY = 17000, RESTING_MAP = 0x36, SPRITE_X_HIGH = 0x10, SPRITES_ON = 0x15 };

static const char *const titles[] = {"Page", "Modes", "Functions", "Constants", "f(x)"};
enum { MENU_COUNT = sizeof titles / sizeof titles[0], MOST_COLUMNS = 5 };

static void let_run(Calculator *calculator, int jiffies) {
    Machine *machine = &calculator->machine;
    const uint64_t end = machine->cycles + (uint64_t)jiffies * JIFFY;
    while (machine->cycles < end) {
        assert_int_not_equal(machine_run(machine, end - machine->cycles), STOP_HALT);
    }
}

static bool is_at_rest(const Machine *machine) {
    const uint8_t *ram = machine->ram;
    return machine->cpu.pc == PROGRAM_NEXT_EVENT && ram[PORT_DATA] == RESTING_MAP &&
           !ram[KEY_COUNT] && !ram[PROGRAM_HAS_CHOICE] && !ram[PROGRAM_NEEDS_DRAWING] &&
           ram[PROGRAM_QUEUE_FIRST] == ram[PROGRAM_QUEUE_END];
}

static void let_finish(Calculator *calculator) {
    Machine *machine = &calculator->machine;
    const uint64_t deadline = machine->cycles + 20000000;
    while (!is_at_rest(machine)) {
        assert_true(machine->cycles < deadline);
        assert_int_equal(machine_run(machine, deadline - machine->cycles), STOP_WATCH);
    }
}

typedef struct {
    int row, column;
} Place;

// Where the screen has the text as a whole word, or else a row of -1.
static Place find_word(const Calculator *calculator, const char *word, int colour) {
    for (int row = 0; row < SCREEN_ROWS; row++) {
        char text[SCREEN_COLUMNS + 3] = " ";
        text[SCREEN_COLUMNS + 1] = ' ';
        for (int column = 0; column < SCREEN_COLUMNS; column++) {
            const ScreenCell cell = screen_cell(calculator, row, column);
            const bool counts = !cell.utf8[1] && (row == 0 || cell.colour == colour);
            text[column + 1] = (char)(counts ? cell.ascii : ' ');
        }
        char wanted[SCREEN_COLUMNS];
        snprintf(wanted, sizeof wanted, " %s ", word);
        if (strstr(text, wanted)) {
            return (Place){row, (int)(strstr(text, wanted) - text)};
        }
    }
    return (Place){-1, 0};
}

// In pixels, from the sprite that shows it. It starts in the middle, unseen.
static Place arrow_of(const Calculator *calculator) {
    const uint8_t *registers = calculator->machine.vic.registers;
    if (!registers[SPRITES_ON]) {
        return (Place){99, 159};
    }
    return (Place){registers[1] - 50, registers[0] + (registers[SPRITE_X_HIGH] & 1) * 256 - 24};
}

static void press_button(Calculator *calculator, int port) {
    for (int is_down = 1; is_down >= 0; is_down--) {
        calculator->machine.control_ports[port].closed = is_down ? JOYSTICK_FIRE : 0;
        let_run(calculator, 2);
        let_finish(calculator);
    }
}

static int towards(int from, int cell, int less, int more) {
    return from / 8 > cell ? less : (from / 8 < cell ? more : 0);
}

static void click_by_joystick(Calculator *calculator, Place place) {
    uint8_t *closed = &calculator->machine.control_ports[CONTROL_PORT_2].closed;
    int jiffies = 0;
    do {
        assert_true(jiffies++ < 500);
        const Place arrow = arrow_of(calculator);
        *closed = (uint8_t)(towards(arrow.row, place.row, JOYSTICK_UP, JOYSTICK_DOWN) |
                            towards(arrow.column, place.column, JOYSTICK_LEFT, JOYSTICK_RIGHT));
        let_run(calculator, 1);
    } while (*closed);
    press_button(calculator, CONTROL_PORT_2);
}

static int within(int value, int most) {
    return value > most ? most : (value < -most ? -most : value);
}

static void click_by_mouse(Calculator *calculator, Place place) {
    uint8_t *pots = calculator->machine.control_ports[CONTROL_PORT_1].pots;
    for (int moves = 0, right = 1, down = 1; right != 0 || down != 0; moves++) {
        assert_true(moves < 20);
        const Place arrow = arrow_of(calculator);
        right = within(place.column * 8 + 4 - arrow.column, 30);
        down = within(place.row * 8 + 4 - arrow.row, 30);
        pots[POT_X] = (uint8_t)(pots[POT_X] + 2 * right);
        pots[POT_Y] = (uint8_t)(pots[POT_Y] - 2 * down);
        let_run(calculator, 2);
    }
    press_button(calculator, CONTROL_PORT_1);
}

static void click_by_host(Calculator *calculator, Place place) {
    Pointer pointer = {(uint8_t)place.column, (uint8_t)(2 * place.row), .is_down = true};
    assert_null(desktop_point(calculator, pointer));
    pointer.is_down = false;
    const Key *key = desktop_point(calculator, pointer);
    if (key) {
        calculator_press(calculator, key);
    }
}

// How the pointer clicks, or NULL to use the keyboard.
typedef void Click(Calculator *calculator, Place place);
static Click *click;

static void hit(Calculator *calculator, uint8_t code) {
    assert_true(machine_type(&calculator->machine, code));
    let_finish(calculator);
}

static void hit_key(Calculator *calculator, const char *name) {
    hit(calculator, key_named(name)->code);
}

static void choose_by_pointer(Calculator *calculator, const Key *key) {
    for (int menu = 0; menu < MENU_COUNT; menu++) {
        click(calculator, find_word(calculator, titles[menu], 0));
        const Place item = find_word(calculator, key->name, PROGRAM_MENU_COLOUR);
        click(calculator, item.row > 0 ? item : (Place){SCREEN_ROWS - 1, 0});
        if (item.row > 0) {
            return;
        }
    }
    fail_msg("no menu has %s", key->name);
}

static void choose_by_keyboard(Calculator *calculator, const Key *key) {
    hit(calculator, PROGRAM_MENU_KEY);
    for (int column = 0; column < MOST_COLUMNS * MENU_COUNT; column++) {
        const Key *first = desktop_explained_key(calculator);
        do {
            if (desktop_explained_key(calculator) == key) {
                hit(calculator, '\r');
                return;
            }
            hit_key(calculator, "down");
        } while (desktop_explained_key(calculator) != first);
        hit_key(calculator, "right");
    }
    fail_msg("no menu has %s", key->name);
}

static void push_by_keyboard(Calculator *calculator, int button) {
    for (int move = 1; calculator_cursor(calculator) != button; move++) {
        assert_true(move < 1000);
        hit_key(calculator, move % 10 == 0 ? "down" : (move / 100 % 2 ? "left" : "right"));
    }
    hit_key(calculator, "push");
}

static const Key *key_for_page_of(const Key *key) {
    int page = 0;
    while (!(key->pages >> page & 1)) {
        page++;
    }
    return KEY_FIRST_PAGE + page;
}

static void press(Calculator *calculator, const Key *key) {
    if (key->button < 0) {
        (click ? choose_by_pointer : choose_by_keyboard)(calculator, key);
    } else if (click) {
        const Button button = keypad_button(key->button);
        click(calculator, (Place){button.row, button.column + BUTTON_WIDTH / 2});
    } else {
        push_by_keyboard(calculator, key->button);
    }
}

static void use(Calculator *calculator, const Key *key) {
    if (key->button >= 0) {
        press(calculator, key_for_page_of(key));
    }
    if (key->shifts & SHIFT_SECOND) {
        press(calculator, key_named("2nd"));
    }
    if (key->shifts & SHIFT_HYP) {
        press(calculator, key_named("hyp"));
    }
    press(calculator, key);
}

static void walk_key_table(Click *way, const RomSet *roms, size_t stride) {
    click = way;
    static Calculator calculator;
    const Calculator *fresh = power_on(roms);
    for (size_t index = 0; index < key_count; index += stride) {
        if (keys[index].kind != KIND_KEYPAD) {
            calculator = *fresh;
            use(&calculator, &keys[index]);
            assert_non_null(calculator_last_key(&calculator));
            assert_string_equal(calculator_last_key(&calculator)->name, keys[index].name);
            assert_false(desktop_has_open_menu(&calculator));
        }
    }
}

TEST(the_keyboard_alone_reaches_every_key) {
    walk_key_table(NULL, NULL, 1);
}

TEST(the_hosts_pointer_alone_reaches_every_key) {
    walk_key_table(click_by_host, NULL, 1);
}

TEST(the_joystick_alone_reaches_every_key) {
    walk_key_table(click_by_joystick, NULL, 1);
}

TEST(the_mouse_alone_reaches_every_key) {
    walk_key_table(click_by_mouse, NULL, 1);
}

// Its KERNAL takes the mouse's button for a key.
TEST(so_it_does_with_commodores_images) {
    walk_key_table(click_by_mouse, commodore_roms(), 5);
}

TEST(a_mouse_at_rest_moves_nothing_though_its_pots_flicker) {
    Calculator *calculator = power_on(NULL);
    uint8_t *pots = calculator->machine.control_ports[CONTROL_PORT_1].pots;
    for (int jiffy = 0; jiffy < 20; jiffy++) {
        pots[jiffy / 2 % 2] ^= 1;
        let_run(calculator, 1);
    }
    assert_int_equal(calculator->machine.vic.registers[SPRITES_ON], 0);
}

TEST(the_arrow_stops_at_the_edges) {
    Calculator *calculator = power_on(NULL);
    uint8_t *closed = &calculator->machine.control_ports[CONTROL_PORT_2].closed;
    *closed = JOYSTICK_DOWN | JOYSTICK_RIGHT;
    let_run(calculator, 150);
    assert_true(arrow_of(calculator).row == 199 && arrow_of(calculator).column == 319);
    *closed = JOYSTICK_UP | JOYSTICK_LEFT;
    let_run(calculator, 150);
    assert_true(arrow_of(calculator).row == 0 && arrow_of(calculator).column == 0);
}

TEST(menus_mark_the_settings_in_force_and_give_back_what_they_covered) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "rad sci 2 word group 1234");
    assert_true(calculator_release(calculator));
    const ScreenText before = screen_text(calculator);
    desktop_toggle_menus(calculator);
    assert_non_null(strstr(screen_text(calculator).text, "•scientific"));
    desktop_type_in_menu(calculator, key_named("right")->code);

    const ScreenText open = screen_text(calculator);
    char marked[100] = "";
    for (const char *mark = open.text; (mark = strstr(mark, "•"));) {
        mark += strlen("•");
        strncat(marked, mark, strcspn(mark, " ") + 1);
    }
    assert_string_equal(marked, "algebraic rad sci word precise real short rect group names ");

    desktop_type_in_menu(calculator, 'D');
    desktop_type_in_menu(calculator, 'D');
    assert_ptr_equal(desktop_explained_key(calculator), key_named("dec"));
    assert_null(desktop_type_in_menu(calculator, KEY_AC->code));
    assert_string_equal(screen_text(calculator).text, before.text);
}

TEST(every_menu_leaves_each_cell_and_colour_as_it_was) {
    const char *states[] = {"2 sqrt 2nd", "programmer 200 up", "statistics 1 data 4 data", "0 inv"};
    for (size_t index = 0; index < sizeof states / sizeof *states; index++) {
        Calculator *calculator = power_on(NULL);
        type(calculator, states[index]);
        assert_true(calculator_release(calculator));
        static Machine before;
        before = calculator->machine;
        desktop_toggle_menus(calculator);
        for (int step = 0; step < 20; step++) {
            desktop_type_in_menu(calculator, key_named("right")->code);
        }
        desktop_close_menu(calculator);
        for (int at = 0; at < VIDEO_ROWS * VIDEO_COLUMNS; at++) {
            const int row = at / VIDEO_COLUMNS;
            const VideoCell old = video_cell(&before, row, at % VIDEO_COLUMNS);
            const VideoCell now = video_cell(&calculator->machine, row, at % VIDEO_COLUMNS);
            assert_int_equal(now.code, old.code);
            assert_int_equal(now.colour, old.colour);
        }
    }
}

TEST(a_drag_from_a_title_chooses_and_one_off_a_button_does_not) {
    Calculator *calculator = power_on(NULL);
    const Place title = find_word(calculator, "Constants", 0);
    desktop_point(calculator, (Pointer){(uint8_t)title.column, 0, true});
    const Place item = find_word(calculator, "planck", PROGRAM_MENU_COLOUR);
    Pointer pointer = {(uint8_t)item.column, (uint8_t)(2 * item.row), false};
    assert_ptr_equal(desktop_point(calculator, pointer), key_named("planck"));

    const Button seven = keypad_button(key_named("7")->button);
    pointer = (Pointer){(uint8_t)seven.column, (uint8_t)(2 * seven.row), true};
    desktop_point(calculator, pointer);
    pointer.column += BUTTON_WIDTH;
    pointer.is_down = false;
    assert_null(desktop_point(calculator, pointer));
}

TEST(a_click_on_a_bit_flips_it) {
    enum { LOWER = 7, UPPER = 6, LAST = SCREEN_COLUMNS - 2 };
    const struct {
        const char *keys;
        Place place;
        const char *shown;
    } cases[] = {
        {"4", {LOWER, LAST}, "5"},
        {"2 + 3 =", {LOWER, LAST - 2}, "1"},
        {"", {LOWER, LAST - 9}, "256"},
        {"hex", {LOWER, LAST - 34}, "$80000000"},
        {"hex 1 neg =", {UPPER, LAST - 34}, "$7FFFFFFFFFFFFFFF"},
        {"byte 1 neg =", {LOWER, LAST - 7}, "127"},
        {"7", {LOWER, LAST - 8}, "7"},      // between two bytes
        {"7", {UPPER, LAST}, "7"},          // not on show
        {"byte 7", {LOWER, LAST - 9}, "7"}, // beyond the word
        {"byte 300", {LOWER, LAST}, "300"},
        {"2.5", {LOWER, LAST}, "2.5"},
        {"7 = scientific", {LOWER, LAST}, "7"},
    };
    Click *const ways[] = {click_by_host, click_by_joystick, click_by_mouse};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        Calculator *calculator = power_on(NULL);
        type(calculator, "programmer");
        type(calculator, cases[index].keys);
        assert_true(calculator_release(calculator));
        ways[index % 3](calculator, cases[index].place);
        assert_display(calculator, cases[index].shown);
    }
}

TEST(the_status_bar_says_what_is_under_the_pointer) {
    Calculator *calculator = power_on(NULL);
    const Button sine = keypad_button(key_named("sin")->button);
    desktop_point(calculator, (Pointer){(uint8_t)sine.column, (uint8_t)(2 * sine.row - 1), false});
    const char *steps[][2] = {
        {"", " Sine       "}, {"shortcuts 2nd", " Inverse sine  [S]  "}, {"2nd", " Sine  [s]  "}};
    for (int step = 0; step < 3; step++) {
        type(calculator, steps[step][0]);
        for (int column = 0; steps[step][1][column]; column++) {
            assert_int_equal(screen_cell(calculator, SCREEN_ROWS, column).ascii,
                             steps[step][1][column]);
        }
    }
}

TEST(the_status_bar_unpacks_the_help_of_every_button) {
    Calculator *calculator = power_on(NULL);
    for (int page = 0; page < KEYPAD_PAGE_COUNT; page++) {
        press(calculator, KEY_FIRST_PAGE + page);
        for (int number = 0; number < PROGRAM_BUTTON_COUNT; number++) {
            const Button button = keypad_button(number);
            desktop_point(calculator,
                          (Pointer){(uint8_t)button.column, (uint8_t)(2 * button.row), false});
            const Key *key = desktop_explained_key(calculator);
            assert_int_equal(key->button, number);
            for (int at = 0; key->help[at]; at++) {
                assert_int_equal(screen_cell(calculator, SCREEN_ROWS, 1 + at).ascii, key->help[at]);
            }
        }
    }
}

static void stir(Calculator *calculator, Random *random) {
    Machine *machine = &calculator->machine;
    const uint8_t bits = (uint8_t)random_between(random, 0, UINT8_MAX);
    switch (random_between(random, 0, 7)) {
    case 0: machine->control_ports[bits >> 7].closed = bits & 0x1F; break;
    case 1: machine->control_ports[CONTROL_PORT_1].pots[bits & 1] = bits; break;
    case 2: machine_type(machine, bits < 128 ? PROGRAM_MENU_KEY : key_named("right")->code); break;
    case 3: let_run(calculator, 1); break;
    default:
        machine->control_ports[CONTROL_PORT_1].closed = 0;
        machine->control_ports[CONTROL_PORT_2].closed = 0;
        let_finish(calculator);
        const Key *key = desktop_point(
            calculator, (Pointer){(uint8_t)random_between(random, 0, SCREEN_COLUMNS),
                                  (uint8_t)(bits < 40 ? 0 : (bits < 250 ? bits % 50 : bits)),
                                  random_between(random, 0, 1)});
        if (key) {
            calculator_press(calculator, key);
        }
    }
    assert_false(calculator->has_failed);
}

TEST(random_pointer_events_cause_no_hang) {
    Calculator *calculator = power_on(NULL);
    calculator->machine.ram[PROGRAM_QUIT] = 0x60; // RTS, since the menus have quit too
    const uint8_t stack_pointer = calculator->machine.cpu.s;
    Random random = random_stream(1);
    for (long trial = random_trials(20000); trial > 0; trial--) {
        stir(calculator, &random);
    }
    calculator->machine.control_ports[CONTROL_PORT_1].closed = 0;
    calculator->machine.control_ports[CONTROL_PORT_2].closed = 0;
    let_run(calculator, 3);
    let_finish(calculator);
    desktop_close_menu(calculator);
    type(calculator, "ac ac norm 2 + 3 * 4 =");
    assert_display(calculator, "14");
    assert_int_equal(calculator->machine.cpu.s, stack_pointer);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_keyboard_alone_reaches_every_key),
        cmocka_unit_test(the_hosts_pointer_alone_reaches_every_key),
        cmocka_unit_test(the_joystick_alone_reaches_every_key),
        cmocka_unit_test(the_mouse_alone_reaches_every_key),
        cmocka_unit_test(so_it_does_with_commodores_images),
        cmocka_unit_test(a_mouse_at_rest_moves_nothing_though_its_pots_flicker),
        cmocka_unit_test(the_arrow_stops_at_the_edges),
        cmocka_unit_test(menus_mark_the_settings_in_force_and_give_back_what_they_covered),
        cmocka_unit_test(every_menu_leaves_each_cell_and_colour_as_it_was),
        cmocka_unit_test(a_drag_from_a_title_chooses_and_one_off_a_button_does_not),
        cmocka_unit_test(a_click_on_a_bit_flips_it),
        cmocka_unit_test(the_status_bar_says_what_is_under_the_pointer),
        cmocka_unit_test(the_status_bar_unpacks_the_help_of_every_button),
        cmocka_unit_test(random_pointer_events_cause_no_hang),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
