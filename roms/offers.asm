; Writes offers.h, which tells the host where a program may enter the images, and what it may read.

        .virtual
        .include "rom.asm"
        .endv

*       = 0
        .text "#pragma once", 10

        .text "#define ROM_ENTRY_POINTS"
        .for part_kind, part_start, _ in parts
        .text part_kind == ENTRY ? format(" %d,", part_start) : ""
        .next

; As a first address and a size. The jump table counts too, since programs look up where it leads.
        .text 10, "#define ROM_DATA", format(" {%d, %d},", KERNAL_CINT, $10000 - KERNAL_CINT)
        .for part_kind, part_start, part_size in parts
        .text part_kind == DATA ? format(" {%d, %d},", part_start, part_size) : ""
        .next
        .text 10
