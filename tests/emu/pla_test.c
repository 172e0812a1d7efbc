#include "tests/emu/bare.h"

enum { RAM_FILL = 0x55, BORDER = 0xD020 };

static const struct {
    Bank a000, d000, e000;
} maps[8] = {
    {BANK_RAM, BANK_RAM, BANK_RAM},           {BANK_RAM, BANK_CHARACTERS, BANK_RAM},
    {BANK_RAM, BANK_CHARACTERS, BANK_KERNAL}, {BANK_BASIC, BANK_CHARACTERS, BANK_KERNAL},
    {BANK_RAM, BANK_RAM, BANK_RAM},           {BANK_RAM, BANK_IO, BANK_RAM},
    {BANK_RAM, BANK_IO, BANK_KERNAL},         {BANK_BASIC, BANK_IO, BANK_KERNAL},
};

static void check_address(uint8_t port, uint16_t address, Bank bank) {
    const uint8_t contents[] = {[BANK_RAM] = RAM_FILL,
                                [BANK_BASIC] = BASIC_FILL,
                                [BANK_KERNAL] = KERNAL_FILL,
                                [BANK_CHARACTERS] = 0,
                                [BANK_IO] = 0xF0};
    Machine *machine = bare_machine();
    machine->ram[address] = RAM_FILL;
    bare_store(machine, PORT_DATA, port);
    assert_int_equal(pla_bank(port, address), bank);
    assert_int_equal(bare_load(machine, address), contents[bank]);
    assert_int_equal(machine_peek(machine, address), contents[bank]);

    bare_store(machine, address, 1);
    assert_int_equal(machine->ram[address], bank == BANK_IO ? RAM_FILL : 1);
    machine_poke(machine, address, 2);
    assert_int_equal(machine->ram[address], bank == BANK_IO ? RAM_FILL : 2);
    assert_int_equal(machine->vic.registers[VIC_BORDER], bank == BANK_IO ? 2 : 0);
}

TEST(all_eight_maps_read_and_write_as_on_a_c64) {
    for (uint8_t port = 0x30; port <= 0x37; port++) {
        check_address(port, 0x9FFF, BANK_RAM);
        check_address(port, 0xA000, maps[port & 7].a000);
        check_address(port, 0xBFFF, maps[port & 7].a000);
        check_address(port, 0xC000, BANK_RAM);
        check_address(port, 0xCFFF, BANK_RAM);
        check_address(port, BORDER, maps[port & 7].d000);
        check_address(port, 0xE000, maps[port & 7].e000);
        check_address(port, 0xFFF9, maps[port & 7].e000);
    }
}

TEST(the_next_instruction_already_comes_from_the_new_map) {
    Machine *machine = bare_machine();
    machine->roms.basic[0] = DEC_ZERO_PAGE;
    machine->roms.basic[1] = PORT_DATA;
    PUT(machine, BASIC_START + 2, HALT);
    assert_int_equal(machine_call(machine, BASIC_START, 100), STOP_HALT);
    assert_int_equal(machine->cpu.pc, BASIC_START + 2);
    assert_int_equal(machine->ram[PORT_DATA], 0x36);
}

TEST(an_instruction_may_straddle_ram_and_rom) {
    Machine *machine = bare_machine();
    PUT(machine, BASIC_START - 1, LDA_IMMEDIATE, RAM_FILL);
    machine_call(machine, BASIC_START - 1, 1);
    assert_int_equal(machine->cpu.a, BASIC_FILL);
}

TEST(a_branch_may_lead_from_ram_to_rom) {
    Machine *machine = bare_machine();
    PUT(machine, BASIC_START - 5, LDA_IMMEDIATE, 1, BNE, 2);
    machine->ram[BASIC_START + 1] = INX;
    machine->roms.basic[1] = HALT;
    assert_int_equal(machine_call(machine, BASIC_START - 5, 100), STOP_HALT);
    assert_int_equal(machine->cpu.pc, BASIC_START + 1);
}

TEST(port_pins_set_as_inputs_are_pulled_high) {
    Machine *machine = bare_machine();
    bare_store(machine, PORT_DATA, 0x00);
    assert_int_equal(bare_load(machine, PORT_DATA), 0x10);
    bare_store(machine, PORT_DIRECTION, 0x28);
    assert_int_equal(bare_load(machine, PORT_DATA), 0x17);
    assert_int_equal(bare_load(machine, BASIC_START), BASIC_FILL);
    bare_store(machine, PORT_DIRECTION, 0x2F);
    assert_int_equal(bare_load(machine, PORT_DATA), 0x10);
}

TEST(port_pins_that_lead_nowhere_keep_their_level_as_inputs) {
    Machine *machine = bare_machine();
    bare_store(machine, PORT_DIRECTION, 0xFF);
    bare_store(machine, PORT_DATA, 0xAF);
    bare_store(machine, PORT_DIRECTION, 0x00);
    bare_store(machine, PORT_DATA, 0x40);
    assert_int_equal(bare_load(machine, PORT_DATA), 0x9F);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_eight_maps_read_and_write_as_on_a_c64),
        cmocka_unit_test(the_next_instruction_already_comes_from_the_new_map),
        cmocka_unit_test(an_instruction_may_straddle_ram_and_rom),
        cmocka_unit_test(a_branch_may_lead_from_ram_to_rom),
        cmocka_unit_test(port_pins_set_as_inputs_are_pulled_high),
        cmocka_unit_test(port_pins_that_lead_nowhere_keep_their_level_as_inputs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
