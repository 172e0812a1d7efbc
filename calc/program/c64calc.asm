; The program's memory image: what goes where in the C64's memory.
;
; It is one run of bytes, in the order of who must see them, so no part has a size of its own to
; outgrow, and all that is free lies in one piece. Code and tables may name one of these sections:
;
;   seen_by_rom      below BASIC: code that maps BASIC in, and floats and text that the ROM reads
;   seen_by_math     below I/O: all else that runs or is read in the resting map, as the OS is
;   seen_by_utility  anywhere, since the Utility runs with all RAM mapped in
;
; Variables start as zeros. The ROM sees `variables`, and only math, the OS and the Utility see
; `screen_variables`. `work_space` is like those, but starts as anything. So does `utility_space`, which
; only the Utility sees, and which fills the gap after the character set. The variables that code names
; most often are in the zero page, which saves a byte and a cycle each time.

        .include "c64float.inc"
        .include "os/hardware.asm"
        .include "os/font.asm"
        .include "os/errors_macros.asm"
        .include "packed_texts.inc"
        .include "utility/layout.asm"

VARIABLES       = $0334         ; from the cassette buffer on

; What the video chip reads. It lies under the KERNAL, so the resting map can write it but not read it.
CHARACTER_SET   = $f000
SPRITES         = $fb80
SCREEN          = $fc00

; The zero page that BASIC and the KERNAL leave free. The numbers have $FD and $FE.
source          = $f9           ; a pointer to read through
target          = $fb           ; a pointer to write through

; More of it is idle while the calculator runs, and BASIC gets it back afterwards.
ZERO_PAGES := []
zero_page .segment section, first, last
        .virtual \first
        .dsection \section
ZERO_PAGES ..= [(\first, *, \last + 1)]
        .cerror * > \last + 1, "no room in that part of the zero page"
        .endv
        .endm

        #zero_page os_page, $16, $21       ; BASIC's temporary strings
        #zero_page utility_page, $2b, $46  ; its pointers
        #zero_page math_page, $a3, $bf     ; the KERNAL's tape, serial bus and files
        #zero_page number_page, $cd, $f4   ; its screen editor

; The shorter stretches, as (first, end), are allocated a byte at a time.
SCRAPS  := [($02, $07), ($08, $0d), ($0e, $12), ($13, $16), ($48, $4e)]    ; BASIC's interpreter's
SCRAPS  ..= [($92, $99), ($9b, $a0), ($c1, $c5), ($c7, $c9)]               ; the KERNAL's tape and editor's
_bytes  := []
        .for _first, _end in SCRAPS
_bytes  ..= range(_first, _end)
        .next
PAGE_BYTES = _bytes

        .virtual 0
        .dsection page_bytes
PAGE_BYTES_TAKEN
        .endv
        .cerror PAGE_BYTES_TAKEN > len(PAGE_BYTES), "no room for another #page_byte"

; Makes its label a one-byte variable in one of those stretches.
page_byte .macro
        .section page_bytes
ordinal .byte ?
        .send
        .endm PAGE_BYTES[ordinal % len(PAGE_BYTES)]

        .virtual VARIABLES
        .dsection variables
VARIABLES_END
        .endv

OPERANDS := []                  ; see number.in_table

        * = VARIABLES_END
launch          .binclude "os/launch.asm"
interrupts      .binclude "os/interrupts.asm"
errors          .binclude "os/errors.asm"
gates           .binclude "utility/gates.asm"
number          .binclude "number/number.asm"
math            .binclude "math/math.asm"
                .dsection seen_by_rom
ROM_SIGHT_END

os              .binclude "os/os.asm"
formulas        .binclude "formula/formula.asm"
methods         .binclude "methods/methods.asm"
causes          .binclude "cause_table.asm"
                .dsection seen_by_math
                .dsection tables
                .dsection screen_tables
SCREEN_VARIABLES
                .dsection screen_variables
SCREEN_VARIABLES_END
                .dsection work_space
MATH_SIGHT_END

utility         .binclude "utility/utility.asm"
                .dsection seen_by_utility
PROGRAM_END

        .section seen_by_rom
operands_low    .byte <OPERANDS
operands_high   .byte >OPERANDS
        .send

; Each limit's name, the end of what it applies to, and the address that this must not pass.
LIMITS := [("what the ROM sees", ROM_SIGHT_END, BASIC_ROM)]
LIMITS ..= [("what math and the OS see", MATH_SIGHT_END, IO_AREA)]
LIMITS ..= [("the whole program", PROGRAM_END, CHARACTER_SET)]
        .for name, end, limit in LIMITS
        .cerror end > limit, "no room for ", name, ": ", end - limit, " bytes too many"
        .next

        * = CHARACTER_SET
        .dsection character_set
        * = CHARACTER_SET + 256 * 8
        .dsection utility_space
        .cerror * > SPRITES, "no room between the character set and the sprites"
        * = SPRITES
        .dsection sprites
