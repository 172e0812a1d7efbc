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

; Display lengths.
SHORT           = 0
LONG            = 1

REGISTER_COUNT  = 10

        .section variables
phase           .byte ?
error           .byte ?                 ; its number, or 0
operand         .dstruct number.Number  ; what the display shows, unless a number is being typed
answer          .fill number.SIZE
memory          .fill number.SIZE
registers       .fill number.SIZE * REGISTER_COUNT
given           .fill number.SIZE       ; the host's way to enter exact bytes
display_format  .byte ?
decimals        .byte ?
display_length  .byte ?
        .send

; Changes A and X.
copy_number .macro from, to
        ldx #number.SIZE - 1
-       lda \from,x
        sta \to,x
        dex
        bpl -
        .endm

; Changes A and X.
zero_number .macro target
        lda #0
        ldx #number.SIZE - 1
-       sta \target,x
        dex
        bpl -
        .endm

; Changes A.
set     .macro variable, value
        lda #\value
        sta \variable
        .endm
