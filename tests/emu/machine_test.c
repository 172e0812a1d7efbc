#include "tests/emu/bare.h"

#include <string.h>

enum { ROUTINE = 0x4000, PLENTY = 1000 };

static void assert_stops(Machine *machine, Stop stop, uint16_t pc) {
    assert_int_equal(machine_run(machine, PLENTY), stop);
    assert_int_equal(machine->cpu.pc, pc);
}

TEST(reset_starts_at_the_vector_with_the_roms_in_and_interrupts_masked) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, 1);
    machine_power_on(machine, &machine->roms);
    assert_int_equal(machine->cpu.pc, CODE);
    assert_true(machine->cpu.p & FLAG_NO_IRQ);
    assert_int_equal(machine_peek(machine, BASIC_START), BASIC_FILL);
    assert_int_equal(machine->ram[CODE], 0);
}

TEST(a_budget_ends_with_the_instruction_that_spends_it) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, INX, JMP, WORD(CODE));
    assert_int_equal(machine_run(machine, 0), STOP_BUDGET);
    assert_int_equal(machine->cycles, 0);
    assert_int_equal(machine_run(machine, 500000), STOP_BUDGET);
    assert_int_equal(machine->cycles, 500000);
    assert_int_equal(machine_run(machine, 3), STOP_BUDGET);
    assert_int_equal(machine->cycles, 500005);
    assert_int_equal(machine->cpu.x, 100001 % 256);
}

TEST(a_copy_runs_on_its_own) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, DEC_ZERO_PAGE, 0x10, LDA_ABSOLUTE, WORD(BASIC_START), HALT);
    static Machine copy;
    copy = *machine;
    copy.roms.basic[0] = 7;
    assert_stops(&copy, STOP_HALT, CODE + 5);
    assert_int_equal(copy.cpu.a, 7);
    assert_int_equal(copy.ram[0x10], 0xFF);
    assert_int_equal(machine->ram[0x10], 0);
}

TEST(an_irq_pushes_pc_and_status_in_seven_cycles) {
    Machine *machine = bare_machine();
    machine->cpu.p |= FLAG_CARRY | FLAG_DECIMAL;
    machine_force_irq(machine);
    machine_step(machine);
    assert_int_equal(machine->cpu.pc, IRQ_HANDLER);
    assert_int_equal(machine->cycles, 7);
    assert_int_equal(machine->cpu.p, FLAG_ALWAYS | FLAG_CARRY | FLAG_DECIMAL | FLAG_NO_IRQ);
    const uint8_t pushed[] = {FLAG_ALWAYS | FLAG_CARRY | FLAG_DECIMAL, WORD(CODE)};
    assert_memory_equal(&machine->ram[STACK_PAGE + machine->cpu.s + 1], pushed, sizeof pushed);
}

TEST(a_masked_irq_waits_for_cli_or_plp_and_is_taken_once) {
    const uint8_t unmasking[] = {CLI, PLP};
    for (size_t i = 0; i < sizeof unmasking; i++) {
        Machine *machine = bare_machine();
        PUT(machine, CODE, INX, INX, unmasking[i], INX, HALT);
        PUT(machine, IRQ_HANDLER, INY, 0x8A /* TXA */, RTI);
        machine->cpu.p |= FLAG_NO_IRQ;
        machine_force_irq(machine);
        assert_stops(machine, STOP_HALT, CODE + 4);
        assert_int_equal(machine->cpu.a, 2);
        assert_int_equal(machine->cpu.y, 1);
    }
}

TEST(an_nmi_ignores_the_mask_and_goes_before_an_irq) {
    Machine *machine = bare_machine();
    PUT(machine, NMI_HANDLER, INY, RTI);
    PUT(machine, IRQ_HANDLER, HALT);
    machine_force_irq(machine);
    machine_force_nmi(machine);
    assert_stops(machine, STOP_HALT, IRQ_HANDLER);
    assert_int_equal(machine->cpu.y, 1);
    machine_force_nmi(machine);
    assert_stops(machine, STOP_HALT, IRQ_HANDLER);
    assert_int_equal(machine->cpu.y, 2);
}

TEST(vectors_come_from_ram_when_the_kernal_is_out) {
    Machine *machine = bare_machine();
    PUT(machine, VECTOR_IRQ, WORD(ROUTINE));
    machine_poke(machine, PORT_DATA, 0x35);
    machine_force_irq(machine);
    machine_step(machine);
    assert_int_equal(machine->cpu.pc, ROUTINE);
}

TEST(brk_stops_only_when_asked_to) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, NOP, BRK);
    PUT(machine, IRQ_HANDLER, HALT);
    machine->stop_on_brk = true;
    assert_stops(machine, STOP_BRK, CODE + 1);
    machine->stop_on_brk = false;
    assert_stops(machine, STOP_HALT, IRQ_HANDLER);
}

TEST(a_write_to_d7ff_stops_only_when_asked_to_and_with_io_in) {
    Machine *machine = bare_machine();
    bare_store(machine, EXIT_ADDRESS, 1);
    machine->stop_on_exit = true;
    machine_poke(machine, PORT_DATA, 0x34);
    bare_store(machine, EXIT_ADDRESS, 2);
    machine_poke(machine, PORT_DATA, 0x37);
    PUT(machine, CODE, LDA_IMMEDIATE, 42, STA_ABSOLUTE, WORD(EXIT_ADDRESS), HALT);
    assert_stops(machine, STOP_EXIT, CODE + 5);
    assert_int_equal(machine->exit_status, 42);
}

TEST(watches_fire_on_jsr_rts_jmp_interrupts_and_rti) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JSR, WORD(ROUTINE), JMP, WORD(CODE + 6), NOP, NOP, HALT);
    PUT(machine, ROUTINE, RTS);
    PUT(machine, IRQ_HANDLER, RTI);
    const uint16_t watched[] = {ROUTINE, CODE + 3, CODE + 6, CODE + 7, IRQ_HANDLER};
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++) {
        machine_watch(machine, watched[i]);
    }
    assert_stops(machine, STOP_WATCH, ROUTINE);
    assert_int_equal(machine_return_address(machine), CODE + 3);
    assert_stops(machine, STOP_WATCH, CODE + 3);
    assert_stops(machine, STOP_WATCH, CODE + 6);
    assert_int_equal(machine_step(machine), STOP_BUDGET);
    machine_force_irq(machine);
    assert_stops(machine, STOP_WATCH, IRQ_HANDLER);
    assert_stops(machine, STOP_WATCH, CODE + 7);
    assert_stops(machine, STOP_HALT, CODE + 8);
}

TEST(an_interrupt_at_a_watch_does_not_report_it_twice) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JSR, WORD(ROUTINE), JSR, WORD(ROUTINE), JSR, WORD(ROUTINE), HALT);
    PUT(machine, ROUTINE, INX, RTS);
    PUT(machine, IRQ_HANDLER, INY, RTI);
    machine_watch(machine, ROUTINE);
    for (int calls = 0; calls < 2; calls++) {
        assert_stops(machine, STOP_WATCH, ROUTINE);
        assert_int_equal(machine->cpu.x, calls);
        machine_force_irq(machine);
    }
    machine_unwatch(machine, ROUTINE);
    assert_stops(machine, STOP_HALT, CODE + 9);
    assert_int_equal(machine->cpu.y, 2);
}

TEST(an_interrupt_at_a_dropped_watch_does_not_hide_the_next_one_there) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, JSR, WORD(ROUTINE), JSR, WORD(ROUTINE), HALT);
    PUT(machine, ROUTINE, RTS);
    PUT(machine, IRQ_HANDLER, RTI);
    machine_watch(machine, ROUTINE);
    machine_watch(machine, CODE + 3);
    assert_stops(machine, STOP_WATCH, ROUTINE);
    machine_unwatch(machine, ROUTINE);
    machine_force_irq(machine);
    assert_stops(machine, STOP_WATCH, CODE + 3);
    machine_watch(machine, ROUTINE);
    assert_stops(machine, STOP_WATCH, ROUTINE);
}

TEST(a_call_returns_to_where_the_machine_stood) {
    Machine *machine = bare_machine();
    PUT(machine, ROUTINE, JSR, WORD(ROUTINE + 4), RTS, INX, RTS);
    machine_watch(machine, ROUTINE + 4);
    uint8_t stack = machine->cpu.s;
    assert_int_equal(machine_call(machine, ROUTINE, UINT64_MAX), STOP_WATCH);
    assert_stops(machine, STOP_RETURN, CODE);
    assert_int_equal(machine->cpu.s, stack);
    assert_int_equal(machine->cycles, 6 + 2 + 6 + 6);
}

TEST(a_deeper_return_to_the_same_address_does_not_end_a_call) {
    Machine *machine = bare_machine();
    PUT(machine, CODE - 3, JSR, WORD(ROUTINE), INX, RTS);
    PUT(machine, ROUTINE, RTS);
    assert_int_equal(machine_call(machine, CODE - 3, PLENTY), STOP_RETURN);
    assert_int_equal(machine->cpu.x, 1);
}

TEST(a_traced_machine_stops_after_the_reads_that_it_should) {
    Machine *machine = bare_machine();
    PUT(machine, CODE, LDA_ABSOLUTE, WORD(0xC6), DEC_ZERO_PAGE, 0xC6, DEC_ZERO_PAGE, 0xC6,
        LDA_ABSOLUTE, WORD(0xE123), JSR, WORD(BASIC_START), LDA_ABSOLUTE, WORD(0xC123), HALT);
    memcpy(machine->roms.basic, (const uint8_t[]){LDA_ABSOLUTE, WORD(0xE123), RTS}, 4);
    machine->is_traced = true;
    machine->watched_byte = 0xC6;
    assert_stops(machine, STOP_READ, CODE + 3);
    assert_stops(machine, STOP_READ, CODE + 5);
    assert_stops(machine, STOP_READ, CODE + 10);
    assert_int_equal(machine->last_read, 0xE123);
    assert_int_equal(machine->last_instruction, CODE + 7);
    assert_stops(machine, STOP_HALT, CODE + 16);
}

TEST(a_timeless_call_changes_memory_but_not_the_chips) {
    Machine *machine = bare_machine();
    PUT(machine, ROUTINE, INX, BNE, 0xFD, LDA_ABSOLUTE, WORD(0xDC0D), DEC_ZERO_PAGE, 0xFB, RTS);
    PUT(machine, IRQ_HANDLER, HALT);
    machine_poke(machine, 0xDC00 + CIA_INTERRUPTS, 0x81);
    machine_poke(machine, 0xDC00 + CIA_TIMER_A + 1, 0);
    machine_poke(machine, 0xDC00 + CIA_CONTROL_A, CIA_START);
    assert_int_equal(machine_call_timelessly(machine, ROUTINE, 10000), STOP_RETURN);
    assert_int_equal(machine->ram[0xFB], 0xFF);
    assert_int_equal(machine->cycles, 0);
    assert_int_equal(machine_peek_word(machine, 0xDC00 + CIA_TIMER_A), 0xFF);
    assert_false(machine->irq_waiting);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_starts_at_the_vector_with_the_roms_in_and_interrupts_masked),
        cmocka_unit_test(a_budget_ends_with_the_instruction_that_spends_it),
        cmocka_unit_test(a_copy_runs_on_its_own),
        cmocka_unit_test(an_irq_pushes_pc_and_status_in_seven_cycles),
        cmocka_unit_test(a_masked_irq_waits_for_cli_or_plp_and_is_taken_once),
        cmocka_unit_test(an_nmi_ignores_the_mask_and_goes_before_an_irq),
        cmocka_unit_test(vectors_come_from_ram_when_the_kernal_is_out),
        cmocka_unit_test(brk_stops_only_when_asked_to),
        cmocka_unit_test(a_write_to_d7ff_stops_only_when_asked_to_and_with_io_in),
        cmocka_unit_test(watches_fire_on_jsr_rts_jmp_interrupts_and_rti),
        cmocka_unit_test(an_interrupt_at_a_watch_does_not_report_it_twice),
        cmocka_unit_test(an_interrupt_at_a_dropped_watch_does_not_hide_the_next_one_there),
        cmocka_unit_test(a_call_returns_to_where_the_machine_stood),
        cmocka_unit_test(a_deeper_return_to_the_same_address_does_not_end_a_call),
        cmocka_unit_test(a_traced_machine_stops_after_the_reads_that_it_should),
        cmocka_unit_test(a_timeless_call_changes_memory_but_not_the_chips),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
