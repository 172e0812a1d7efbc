// The macros of c64float.inc, in a program that uses them.
#include "emu/file.h"
#include "emu/prg.h"
#include "tests/roms/fixture.h"

TEST(basic_call_passes_operands_and_restores_the_map) {
    Rom *rom = our_rom();
    uint8_t bytes[1024];
    size_t size = 0;
    Prg prg = {0};
    Problem problem;
    assert_true(file_read(INCLUDE_PROGRAM, bytes, sizeof bytes, &size, &problem));
    assert_true(size <= sizeof bytes && prg_load(&rom->machine, bytes, size, &prg, &problem));

    machine_poke(&rom->machine, ROM_CPU_PORT, 0x36);
    assert_int_equal(rom_call(rom, prg.first), RETURNED);
    assert_exactly(rom_fac(rom), -24.5);
    assert_int_equal(machine_peek(&rom->machine, ROM_CPU_PORT), 0x36);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(basic_call_passes_operands_and_restores_the_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
