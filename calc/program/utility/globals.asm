; What the Utility's parts share.

NONE            = $ff           ; no key or button
TOO_COMPLEX     = 25            ; the error's number in BASIC

; Where the calculation stands. A new operand multiplies the old one from some phase upwards, and
; replaces it below that, so the order matters.
OPERAND_DUE     = 0             ; at the start, and after (, a sign or ce
OPERATOR_HELD   = 1             ; an operator that the next one may still replace
SETTLED         = 2             ; after =, a memory key or a mode key
COMPUTED        = 3             ; after a function or a value
TYPING          = 4
CLOSED          = 5             ; after )

; Display formats.
NORM            = 0
RAW             = 1
FIX             = 2
SCI             = 3
ENG             = 4

REGISTER_COUNT  = 10

        .section variables
phase           .byte ?
error           .byte ?                 ; its number, or 0
operand         .fill FLOAT_SIZE        ; what the display shows, unless a number is being typed
answer          .fill FLOAT_SIZE
memory          .fill FLOAT_SIZE
registers       .fill FLOAT_SIZE * REGISTER_COUNT
given           .fill FLOAT_SIZE        ; the host's way to enter exact bytes
display_format  .byte ?
decimals        .byte ?
        .send

; Changes A and X.
copy_float .macro from, to
        ldx #FLOAT_SIZE - 1
-       lda \from,x
        sta \to,x
        dex
        bpl -
        .endm

; Changes A and X.
zero_float .macro float
        lda #0
        ldx #FLOAT_SIZE - 1
-       sta \float,x
        dex
        bpl -
        .endm

; Changes A.
set     .macro variable, value
        lda #\value
        sta \variable
        .endm

; Ends a routine by running on into the next. Naming that one also keeps the assembler from dropping
; it as unused.
fall_into .macro routine
        .cerror * != \routine, "the routine to fall into has moved"
        .endm
