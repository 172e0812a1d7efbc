// The OS's 16-bit multiplication and division.
#include "calc/program/program.h"
#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

static void poke_word(Machine *machine, int address, unsigned word) {
    machine->ram[address] = (uint8_t)word;
    machine->ram[address + 1] = (uint8_t)(word >> 8);
}

static void check(Machine *machine, unsigned left, unsigned right) {
    poke_word(machine, PROGRAM_MULTIPLIER, left);
    poke_word(machine, PROGRAM_MULTIPLICAND, right);
    assert_int_equal(machine_call(machine, PROGRAM_MULTIPLY, 2000), STOP_RETURN);
    assert_int_equal(machine_peek_word(machine, PROGRAM_PRODUCT), left * right % 0x10000);
    assert_int_equal(machine_peek_word(machine, PROGRAM_PRODUCT + 2), left * right / 0x10000);

    poke_word(machine, PROGRAM_DIVIDEND, left);
    poke_word(machine, PROGRAM_DIVISOR, right);
    assert_int_equal(machine_call(machine, PROGRAM_DIVIDE, 2000), STOP_RETURN);
    assert_int_equal(machine_peek_word(machine, PROGRAM_QUOTIENT), right ? left / right : 0xFFFF);
    assert_int_equal(machine_peek_word(machine, PROGRAM_REMAINDER), right ? left % right : left);
}

TEST(edges_and_random_words_agree_with_c) {
    Calculator *calculator = power_on(NULL);
    const unsigned edges[] = {0, 1, 2, 0xFF, 0x100, 0x7FFF, 0x8000, 0xFFFF};
    for (int pair = 0; pair < 8 * 8; pair++) {
        check(&calculator->machine, edges[pair / 8], edges[pair % 8]);
    }
    Random random = random_stream(1);
    for (long trial = random_trials(5000); trial > 0; trial--) {
        unsigned right = (unsigned)random_between(&random, 0, 0xFFFF) >> trial % 16;
        check(&calculator->machine, (unsigned)random_between(&random, 0, 0xFFFF), right);
    }
    type(calculator, "2 + 3 ="); // FAC and ARG were only scratch
    assert_display(calculator, "5");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(edges_and_random_words_agree_with_c)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
