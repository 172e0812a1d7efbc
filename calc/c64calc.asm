; c64calc.prg: what goes where in the C64's memory.
;
;   $0801  the start-up code, and all that must be visible in every map
;   $A000  the OS, in the RAM under BASIC
;   $C000  variables
;   $CC00  the screen
;   $D000  the character set, in the RAM under I/O
;   $E000  the Utility, in the RAM under the KERNAL

        .include "c64float.inc"
        .include "os/hardware.asm"
        .include "utility/layout.asm"

OS_HOME         = $a000
VARIABLES       = $c000
SCREEN          = $cc00
CHARACTER_SET   = $d000
UTILITY_HOME    = $e000

; The zero page that BASIC and the KERNAL leave free. The math routines have $FD and $FE.
source          = $f9           ; a pointer to read through
target          = $fb           ; a pointer to write through

        .virtual VARIABLES
        .dsection variables
VARIABLES_END
        .cerror * > SCREEN, "the variables run into the screen"
        .endv

        * = $0801
launch          .binclude "os/launch.asm"
interrupts      .binclude "os/interrupts.asm"
gates           .binclude "utility/gates.asm"
math            .binclude "math/math.asm"

os_image
        .logical OS_HOME
os              .binclude "os/os.asm"
        .here

utility_image
        .logical UTILITY_HOME
utility         .binclude "utility/utility.asm"
        .here

font            .binclude "os/font.asm"

        .cerror * - $07ff >= 16 * 1024, "the program must stay under 16 KiB"
