; The parts of the C64 that the OS uses, besides the float routines.

RESTING_MAP     = $36           ; the KERNAL and I/O in, BASIC out
BASIC_MAP       = $37

SEERAM          = $02a7         ; maps the KERNAL and I/O out
SEEKERIO        = $02ac         ; maps them in again

CASE_LOCK       = $0291         ; bit 7 stops SHIFT with the Commodore key from changing the font
VIC_POINTERS    = $d018
VIC_BORDER      = $d020
VIC_BACKGROUND  = $d021
COLOUR_RAM      = $d800
VIC_BANK        = $dd00
CPU_NMI         = $fffa
CPU_IRQ         = $fffe

CLR             = 147           ; PETSCII for clearing the screen
REVERSED        = $80           ; added to a character's code

BLACK           = 0
WHITE           = 1
CYAN            = 3
YELLOW          = 7
LIGHT_RED       = 10
DARK_GREY       = 11
LIGHT_GREEN     = 13
LIGHT_BLUE      = 14
LIGHT_GREY      = 15

; Stores a 16-bit constant. Changes A.
point   .macro pointer, address
        lda #<(\address)
        sta \pointer
        lda #>(\address)
        sta \pointer + 1
        .endm

; Ends a routine by running on into the next. Naming that one also keeps the assembler from dropping
; it as unused.
fall_into .macro routine
        .cerror * != \routine, "the routine to fall into has moved"
        .endm
