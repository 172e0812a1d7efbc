; Writes memory_map.txt, which says what takes the C64's memory while the program runs.

        .virtual
        .include "c64calc.asm"
        .endv

PARTS := [("variables", VARIABLES), ("start-up, interrupts and gates", launch), ("number", number)]
PARTS ..= [("math", math), ("the OS", os), ("formulas, methods, tables and texts", formulas)]
PARTS ..= [("variables that the ROM cannot see", SCREEN_VARIABLES), ("the Utility", utility)]
PARTS ..= [("free", PROGRAM_END), ("the character set, sprites and screen", CHARACTER_SET)]
ENDS = PARTS[1:, 1] .. [$10000]

        * = 0
        .for index in range(len(PARTS))
        .text format("$%04X %6d  %s", PARTS[index][1], ENDS[index] - PARTS[index][1], PARTS[index][0]), 10
        .next
        .text 10
        .for first, end, limit in ZERO_PAGES
        .text format("%6d bytes can be added to the zero page at $%02X", limit - end, first), 10
        .next
        .text format("%6d bytes can be added to the zero page by #page_byte", len(PAGE_BYTES) - PAGE_BYTES_TAKEN), 10
        .for name, end, limit in LIMITS
        .text format("%6d bytes can be added to %s", (limit - end) <? (CHARACTER_SET - PROGRAM_END), name), 10
        .next
