#include "emu/prg.h"
#include "tests/emu/bare.h"

#include <string.h>

#define SYS "\x9E"

static Prg prg;
static Problem problem;

#define LOAD(machine, ...)                                                                         \
    prg_load(machine, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}),      \
             &prg, &problem)

TEST(a_program_loads_into_ram_wherever_it_asks) {
    const uint16_t addresses[] = {0x0002, 0x0801, 0x9FFF, 0xD020, 0xE000, 0xFFFE};
    for (size_t i = 0; i < sizeof addresses / sizeof *addresses; i++) {
        Machine *machine = bare_machine();
        assert_true(LOAD(machine, (uint8_t)addresses[i], (uint8_t)(addresses[i] >> 8), 'o', 'k'));
        assert_memory_equal(&machine->ram[addresses[i]], "ok", 2);
        assert_int_equal(prg.first, addresses[i]);
        assert_int_equal(prg.last, addresses[i] + 1);
        assert_int_equal(machine->vic.registers[VIC_BORDER], 0);
    }
}

TEST(a_program_that_cannot_fit_is_refused_whole) {
    Machine *machine = bare_machine();
    assert_false(LOAD(machine, WORD(0xFFFE), 1, 2, 3));
    assert_string_equal(problem.text, "3 bytes loaded at $FFFE would run past $FFFF");
    assert_int_equal(machine->ram[0xFFFE], 0);
    assert_false(LOAD(machine, WORD(0x0001), 0));
    assert_non_null(strstr(problem.text, "port"));
    assert_false(LOAD(machine, WORD(0x0801)));
    assert_non_null(strstr(problem.text, "too short"));
}

// The SYS address of a BASIC program with these lines, or NO_ADDRESS.
static int sys_address(const char *first_line, const char *second_line) {
    uint8_t bytes[128] = {WORD(0x0801)};
    size_t size = 2;
    const char *lines[] = {first_line, second_line};
    for (size_t i = 0; i < 2 && lines[i]; i++) {
        bytes[size + 1] = 0x08; // Any link but 0.
        memcpy(&bytes[size + 4], lines[i], strlen(lines[i]) + 1);
        size += 4 + strlen(lines[i]) + 1;
    }
    Machine *machine = bare_machine();
    assert_true(prg_load(machine, bytes, size + 2, &prg, &problem));
    uint16_t address = 0;
    return prg_find_sys(machine, prg, &address) ? address : NO_ADDRESS;
}

TEST(sys_lines_are_read_as_people_write_them) {
    assert_int_equal(sys_address(SYS "2061", NULL), 2061);
    assert_int_equal(sys_address(SYS " 02064 ", NULL), 2064);
    assert_int_equal(sys_address(SYS " (49152)", NULL), 49152);
    assert_int_equal(sys_address(SYS "2080:\x8F 1985", NULL), 2080);
    assert_int_equal(sys_address(SYS "2080,1", NULL), 2080);
    assert_int_equal(sys_address(SYS "2080 GAME 2", NULL), 2080);
    assert_int_equal(sys_address("\x8F " SYS "1", SYS "4096"), 4096);
    assert_int_equal(sys_address("\x99\"" SYS "1\":" SYS "4096", NULL), 4096);
}

TEST(a_sys_that_is_no_plain_address_is_not_guessed_at) {
    const char *lines[] = {"\x99 1",
                           SYS,
                           SYS "A",
                           SYS "65536",
                           SYS "99999999999",
                           SYS "2\xAC"
                               "1024",
                           SYS "(2)\xAA"
                               "1",
                           SYS "2E3",
                           SYS "2.1E3"};
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_int_equal(sys_address(lines[i], NULL), NO_ADDRESS);
    }
}

TEST(a_line_cut_off_by_the_end_of_the_file_has_no_sys) {
    Machine *machine = bare_machine();
    uint16_t address = 0;
    assert_true(LOAD(machine, WORD(0x0801), WORD(0x080B), WORD(10), 0x9E, '2', '0'));
    assert_false(prg_find_sys(machine, prg, &address));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_loads_into_ram_wherever_it_asks),
        cmocka_unit_test(a_program_that_cannot_fit_is_refused_whole),
        cmocka_unit_test(sys_lines_are_read_as_people_write_them),
        cmocka_unit_test(a_sys_that_is_no_plain_address_is_not_guessed_at),
        cmocka_unit_test(a_line_cut_off_by_the_end_of_the_file_has_no_sys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
