; c64calc.prg: what goes where in the C64's memory.
;
;   $0400  work space, where BASIC's screen was
;   $0801  the start-up code, and all that must be visible in every map
;   $A000  the OS and the screen's tables and variables, in the RAM under BASIC
;   $C000  variables
;   $CC00  the screen
;   $D000  the character set, in the RAM under I/O
;   $E000  the Utility, in the RAM under the KERNAL

        .include "c64float.inc"
        .include "os/hardware.asm"
        .include "os/font.asm"
        .include "utility/layout.asm"

WORK_SPACE      = $0400
OS_HOME         = $a000
VARIABLES       = $c000
SCREEN          = $cc00
CHARACTER_SET   = $d000
UTILITY_HOME    = $e000

; The zero page that BASIC and the KERNAL leave free. The numbers have $FD and $FE.
source          = $f9           ; a pointer to read through
target          = $fb           ; a pointer to write through

        .virtual VARIABLES
        .dsection variables
VARIABLES_END
        .endv

; Variables start as zeros. The work space starts as anything.
        .virtual WORK_SPACE
        .dsection work_space
WORK_SPACE_END
        .endv

        * = $0801
launch          .binclude "os/launch.asm"
interrupts      .binclude "os/interrupts.asm"
gates           .binclude "utility/gates.asm"
number          .binclude "number/number.asm"
math            .binclude "math/math.asm"
                .dsection tables

utility_image
        .logical UTILITY_HOME
utility         .binclude "utility/utility.asm"
        .here
LOW_END

; The OS loads where it runs. BASIC gets the gap before it, should the user quit.
        .fill OS_HOME > * ? OS_HOME - * : 0, 0
os              .binclude "os/os.asm"
                .dsection screen_tables

; The ROM cannot see these, but the OS and the Utility can. The first start as zeros.
        .virtual
SCREEN_VARIABLES
        .dsection screen_variables
SCREEN_VARIABLES_END
        .dsection os_space
OS_END
        .endv

; Each region's name and start, the end of what it holds, and its own end.
REGIONS := [("work space", WORK_SPACE, WORK_SPACE_END, $0800)]
REGIONS ..= [("ordinary RAM", $0801, LOW_END, OS_HOME)]
REGIONS ..= [("the OS", OS_HOME, OS_END, VARIABLES)]
REGIONS ..= [("variables", VARIABLES, VARIABLES_END, SCREEN)]
REGIONS ..= [("the Utility", UTILITY_HOME, UTILITY_HOME + size(utility), CPU_NMI)]
        .for name, start, used, end in REGIONS
        .cerror used > end, "no room for ", name, ": ", used - end, " bytes too many"
        .next
