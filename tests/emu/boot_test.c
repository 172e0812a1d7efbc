#include "emu/boot.h"
#include "emu/video.h"
#include "tests/emu/bare.h"
#include "tests/support/commodore.h"

#include <string.h>

static Problem problem;

static bool boot_kernal(Machine *machine, const uint8_t *code, size_t size) {
    memcpy(machine->roms.kernal, code, size);
    machine->roms.kernal[VECTOR_RESET - KERNAL_START] = 0;
    machine->roms.kernal[VECTOR_RESET - KERNAL_START + 1] = KERNAL_START >> 8;
    return machine_boot(machine, &machine->roms, &problem);
}

TEST(a_rom_that_halts_is_reported_with_the_address) {
    const uint8_t code[] = {NOP, NOP, HALT};
    assert_false(boot_kernal(bare_machine(), code, sizeof code));
    assert_string_equal(problem.text, "the ROM images do not boot: the CPU halts at $E002");
}

TEST(clearing_the_keyboard_buffer_is_not_taking_keys) {
    const uint8_t code[] = {CLI, STA_ABSOLUTE, WORD(KEY_COUNT), JMP, WORD(KERNAL_START)};
    assert_false(boot_kernal(bare_machine(), code, sizeof code));
    assert_non_null(strstr(problem.text, "still take no keys"));
}

TEST(the_keyboard_buffer_holds_ten_keys) {
    Machine *machine = bare_machine();
    for (int key = '0'; key <= '9'; key++) {
        assert_true(machine_type(machine, (uint8_t)key));
    }
    assert_false(machine_type(machine, 'X'));
    assert_memory_equal(&machine->ram[KEY_BUFFER], "0123456789", 11);
}

TEST(commodores_images_boot_to_a_basic_that_works) {
    Machine *machine = bare_machine();
    assert_true(machine_boot(machine, commodore_roms(), &problem));
    assert_int_equal(machine->ram[PORT_DATA], 0x37);
    assert_false(machine->cpu.p & FLAG_NO_IRQ);
    for (const char *key = "?6*7\r"; *key; key++) {
        machine_type(machine, (uint8_t)*key);
    }
    assert_int_equal(machine_run(machine, 200000), STOP_BUDGET);
    assert_int_equal(video_cell(machine, 7, 1).code, '4');
    assert_int_equal(video_cell(machine, 7, 2).code, '2');
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rom_that_halts_is_reported_with_the_address),
        cmocka_unit_test(clearing_the_keyboard_buffer_is_not_taking_keys),
        cmocka_unit_test(the_keyboard_buffer_holds_ten_keys),
        cmocka_unit_test(commodores_images_boot_to_a_basic_that_works),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
