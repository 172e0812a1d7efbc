; Writes memory_map.txt, which says how full each region of the C64's memory is.

        .virtual
        .include "c64calc.asm"
        .endv

        * = 0
        .for name, start, used, end in REGIONS
        .text format("$%04X-$%04X %6d used %6d free  %s", start, end - 1, used - start, end - used, name), 10
        .next
