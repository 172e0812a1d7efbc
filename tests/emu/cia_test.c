#include "tests/emu/bare.h"

enum { CIA1 = 0xDC00, CIA2 = 0xDD00, ENABLE_A = 0x81, ENABLE_B = 0x82 };

static void start_timer(Machine *machine, uint16_t cia, int timer, uint16_t latch, uint8_t mode) {
    machine_poke(machine, (uint16_t)(cia + CIA_TIMER_A + 2 * timer), (uint8_t)latch);
    machine_poke(machine, (uint16_t)(cia + CIA_TIMER_A + 2 * timer + 1), (uint8_t)(latch >> 8));
    machine_poke(machine, (uint16_t)(cia + CIA_CONTROL_A + timer), CIA_START | CIA_LOAD | mode);
}

// Counts in Y the interrupts of 100,500 cycles, from a timer that underflows every 1,000.
static int count_interrupts(uint16_t cia, int timer, uint8_t enable, uint8_t mode) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JMP, WORD(CODE));
    PUT(machine, IRQ_HANDLER, INY, LDA_ABSOLUTE, WORD(CIA1 + CIA_INTERRUPTS), RTI);
    PUT(machine, NMI_HANDLER, INY, LDA_ABSOLUTE, WORD(CIA2 + CIA_INTERRUPTS), RTI);
    machine_poke(machine, cia + CIA_INTERRUPTS, enable);
    start_timer(machine, cia, timer, 999, mode);
    machine_run(machine, 100500);
    return machine->cpu.y;
}

TEST(a_timer_interrupts_once_a_period) {
    assert_int_equal(count_interrupts(CIA1, 0, ENABLE_A, 0), 100);
    assert_int_equal(count_interrupts(CIA1, 1, ENABLE_B, 0), 100);
    assert_int_equal(count_interrupts(CIA2, 0, ENABLE_A, 0), 100);
}

TEST(a_one_shot_timer_interrupts_once) {
    assert_int_equal(count_interrupts(CIA1, 0, ENABLE_A, CIA_ONE_SHOT), 1);
}

TEST(only_an_enabled_timer_interrupts) {
    assert_int_equal(count_interrupts(CIA1, 0, ENABLE_B, 0), 0);
    assert_int_equal(count_interrupts(CIA1, 0, 0x01, 0), 0);
}

TEST(an_irq_repeats_until_acknowledged_but_an_nmi_does_not) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JMP, WORD(CODE));
    PUT(machine, IRQ_HANDLER, INX, RTI);
    PUT(machine, NMI_HANDLER, INY, RTI);
    machine_poke(machine, CIA1 + CIA_INTERRUPTS, ENABLE_A);
    machine_poke(machine, CIA2 + CIA_INTERRUPTS, ENABLE_A);
    start_timer(machine, CIA1, 0, 299, 0);
    start_timer(machine, CIA2, 0, 299, 0);
    machine_run(machine, 300 + 51 * (7 + 2 + 6));
    assert_int_equal(machine->cpu.x, 50);
    assert_int_equal(machine->cpu.y, 1);
}

TEST(a_timer_counts_down_reloads_and_holds_when_stopped) {
    Machine *machine = bare_machine();
    start_timer(machine, CIA1, 0, 1000, 0);
    bare_wait(machine, 900);
    assert_int_equal(machine_peek_word(machine, CIA1 + CIA_TIMER_A), 100);
    assert_int_equal(bare_load(machine, CIA1 + CIA_TIMER_A), 96);
    bare_wait(machine, 99);
    assert_int_equal(machine_peek_word(machine, CIA1 + CIA_TIMER_A), 998);
    machine_poke(machine, CIA1 + CIA_CONTROL_A, 0);
    bare_wait(machine, 300);
    assert_int_equal(machine_peek_word(machine, CIA1 + CIA_TIMER_A), 998);
}

TEST(a_read_clears_the_interrupt_flags_and_a_peek_does_not) {
    Machine *machine = bare_machine();
    start_timer(machine, CIA1, 0, 10, CIA_ONE_SHOT);
    bare_wait(machine, 30);
    assert_int_equal(machine_peek(machine, CIA1 + CIA_INTERRUPTS), 0x01);
    machine_poke(machine, CIA1 + CIA_INTERRUPTS, ENABLE_A);
    assert_int_equal(bare_load(machine, CIA1 + 0xF0 + CIA_INTERRUPTS), 0x81); // A mirror.
    assert_int_equal(bare_load(machine, CIA1 + CIA_INTERRUPTS), 0);
}

TEST(masking_does_not_take_back_an_interrupt) {
    Machine *machine = bare_machine();
    machine_poke(machine, CIA1 + CIA_INTERRUPTS, ENABLE_A);
    start_timer(machine, CIA1, 0, 10, CIA_ONE_SHOT);
    bare_wait(machine, 30);
    machine_poke(machine, CIA1 + CIA_INTERRUPTS, 0x7F);
    assert_true(machine->irq_waiting);
    assert_int_equal(machine_peek(machine, CIA1 + CIA_INTERRUPTS), 0x81);
}

TEST(timer_b_counts_the_underflows_of_a) {
    for (uint8_t with_cnt = 0; with_cnt <= 0x20; with_cnt += 0x20) {
        Machine *machine = bare_machine();
        start_timer(machine, CIA2, 1, 0xFFFF, CIA_COUNT_UNDERFLOWS | with_cnt);
        start_timer(machine, CIA2, 0, 0xFFFF, 0);
        bare_wait(machine, 999999);
        uint32_t left = (uint32_t)machine_peek_word(machine, CIA2 + CIA_TIMER_B) << 16 |
                        machine_peek_word(machine, CIA2 + CIA_TIMER_A);
        assert_int_equal(UINT32_MAX - left, 999999);
    }
}

TEST(timer_b_underflows_after_one_more_than_its_latch) {
    Machine *machine = bare_machine();
    start_timer(machine, CIA1, 1, 2, CIA_COUNT_UNDERFLOWS | CIA_ONE_SHOT);
    start_timer(machine, CIA1, 0, 299, 0);
    bare_wait(machine, 897);
    assert_int_equal(machine_peek(machine, CIA1 + CIA_INTERRUPTS), 0x01);
    bare_wait(machine, 3);
    assert_int_equal(machine_peek(machine, CIA1 + CIA_INTERRUPTS), 0x03);
    bare_wait(machine, 600);
    assert_int_equal(machine_peek_word(machine, CIA1 + CIA_TIMER_B), 2);
}

TEST(a_joystick_grounds_its_ports_lines) {
    Machine *machine = bare_machine();
    machine_poke(machine, CIA1 + CIA_DIRECTION_A, 0xFF);
    machine_poke(machine, CIA1 + CIA_PORT_A, 0x7F);
    machine->control_ports[CONTROL_PORT_1].closed = JOYSTICK_FIRE;
    machine->control_ports[CONTROL_PORT_2].closed = JOYSTICK_UP | JOYSTICK_LEFT;
    assert_int_equal(bare_load(machine, CIA1 + CIA_PORT_B), 0xEF);
    assert_int_equal(bare_load(machine, CIA1 + CIA_PORT_A), 0x7A);
    assert_int_equal(machine_peek(machine, CIA1 + 0x10 + CIA_PORT_A), 0x7A);
}

TEST(port_a_selects_whose_pots_the_sid_reads) {
    Machine *machine = bare_machine();
    assert_int_equal(machine_peek_word(machine, 0xD419), 0xFFFF);
    machine->control_ports[CONTROL_PORT_1] = (ControlPort){.pots = {0x40, 0x42}};
    machine->control_ports[CONTROL_PORT_2] = (ControlPort){.pots = {0x80, 0x82}};
    machine_poke(machine, CIA1 + CIA_DIRECTION_A, 0xFF);
    const uint16_t expected[] = {0xFFFF, 0x4240, 0x8280};
    for (int selected = 0; selected < 3; selected++) {
        machine_poke(machine, CIA1 + CIA_PORT_A, (uint8_t)(selected << 6));
        assert_int_equal(bare_load(machine, 0xD41A) << 8 | bare_load(machine, 0xD419),
                         expected[selected]);
    }
}

TEST(the_serial_bus_shows_only_what_the_machine_itself_pulls_low) {
    Machine *machine = bare_machine();
    machine_poke(machine, CIA2 + CIA_DIRECTION_A, 0x3F);
    machine_poke(machine, CIA2 + CIA_PORT_A, 0x17);
    assert_int_equal(bare_load(machine, CIA2 + CIA_PORT_A), 0x97);
    machine_poke(machine, CIA2 + CIA_PORT_A, 0x27);
    assert_int_equal(bare_load(machine, CIA2 + CIA_PORT_A), 0x67);
}

TEST(no_key_is_down_on_the_matrix) {
    Machine *machine = bare_machine();
    machine_poke(machine, CIA1 + CIA_DIRECTION_A, 0xFF);
    machine_poke(machine, CIA1 + CIA_PORT_A, 0x7F);
    assert_int_equal(bare_load(machine, CIA1 + CIA_PORT_A), 0x7F);
    assert_int_equal(bare_load(machine, CIA1 + CIA_PORT_B), 0xFF);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_timer_interrupts_once_a_period),
        cmocka_unit_test(a_one_shot_timer_interrupts_once),
        cmocka_unit_test(only_an_enabled_timer_interrupts),
        cmocka_unit_test(an_irq_repeats_until_acknowledged_but_an_nmi_does_not),
        cmocka_unit_test(a_timer_counts_down_reloads_and_holds_when_stopped),
        cmocka_unit_test(a_read_clears_the_interrupt_flags_and_a_peek_does_not),
        cmocka_unit_test(masking_does_not_take_back_an_interrupt),
        cmocka_unit_test(timer_b_counts_the_underflows_of_a),
        cmocka_unit_test(timer_b_underflows_after_one_more_than_its_latch),
        cmocka_unit_test(a_joystick_grounds_its_ports_lines),
        cmocka_unit_test(port_a_selects_whose_pots_the_sid_reads),
        cmocka_unit_test(the_serial_bus_shows_only_what_the_machine_itself_pulls_low),
        cmocka_unit_test(no_key_is_down_on_the_matrix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
