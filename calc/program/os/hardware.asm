; The parts of the C64 that the OS uses, besides the float routines.

ALL_RAM_MAP     = $34
RESTING_MAP     = $36           ; the KERNAL and I/O in, BASIC out
BASIC_MAP       = $37

SEERAM          = $02a7         ; maps the KERNAL and I/O out
SEEKERIO        = $02ac         ; maps them in again

BASIC_VARIABLES = $2d           ; points to their start; two more pointers follow, round the arrays
BASIC_STRINGS   = $33           ; points to their start. They grow downwards
BASIC_TOP       = $37           ; points to the end of BASIC's memory
INPUT_BUFFER    = $0200
INPUT_BUFFER_END = $0259
CASE_LOCK       = $0291         ; bit 7 stops SHIFT with the Commodore key from changing the font
BASIC_PROGRAM   = $0801
BASIC_ROM       = $a000
IO_AREA         = $d000
SPRITE_PLACES   = $d000         ; X and Y of each
SPRITE_X_HIGH   = $d010
SPRITES_ON      = $d015
VIC_POINTERS    = $d018
VIC_BORDER      = $d020
VIC_BACKGROUND  = $d021
SPRITE_COLOURS  = $d027
POT_X           = $d419         ; of the control port that KEY_COLUMNS selects; then Y
COLOUR_RAM      = $d800
KEY_COLUMNS     = $dc00         ; control port 2 shares these lines
KEY_ROWS        = $dc01         ; and control port 1 these
VIC_BANK        = $dd00
CPU_NMI         = $fffa
CPU_IRQ         = $fffe

COLUMNS         = 40
ROWS            = 25

; PETSCII.
RUN_STOP        = 3
RETURN          = 13
CURSOR_DOWN     = 17
CURSOR_RIGHT    = 29
F1              = 133
CURSOR_UP       = 145
CLR             = 147
CURSOR_LEFT     = 157

BLACK           = 0
WHITE           = 1
CYAN            = 3
GREEN           = 5
BLUE            = 6
YELLOW          = 7
LIGHT_RED       = 10
GREY            = 12
LIGHT_GREEN     = 13
LIGHT_BLUE      = 14
LIGHT_GREY      = 15

cell    .function row, column
        .endf SCREEN + row * COLUMNS + column

; A BASIC program, 10 SYS address.
basic_line .macro address
        .logical BASIC_PROGRAM
        .word +, 10
        .null $9e, format("%5d", \address)
+       .word 0
        .here
        .endm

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
