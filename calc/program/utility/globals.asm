; What the Utility's parts share.

NONE            = $ff           ; no key or button

; Where the calculation stands. A new operand multiplies the old one from some phase upwards, and
; replaces it below that, so the order matters.
OPERAND_DUE     = 0             ; at the start, and after (, a sign or ce
OPERATOR_HELD   = 1             ; an operator that the next one may still replace
FUNCTION_HELD   = 2             ; a function that takes the next operand, if one comes
SETTLED         = 3             ; after =, a memory key or a mode key
COMPUTED        = 4             ; after a function or a value
TYPING          = 5
CLOSED          = 6             ; after )

; Display formats.
NORM            = 0
RAW             = 1
FIX             = 2
SCI             = 3
ENG             = 4
HEX             = 5
BIN             = 6
OCT             = 7
DEC             = 8
DMS             = 9
RATIO           = 10

UNGROUPED       = 0
GROUPED         = 1

; Display lengths.
SHORT           = 0
LONG            = 1

; What typed letters are.
NAMES           = 0
SHORTCUTS       = 1

REGISTER_COUNT  = 10
VARIABLE_COUNT  = 32            ; more registers, which the host knows by name
LONGEST_NAME    = 23
VALUE_SIZE      = size(formulas.Value)

        .section utility_page
phase           .byte ?
error           .byte ?                 ; its cause, or 0
decimals        .byte ?
display_length  .byte ?
        .send

display_format  #page_byte
        .section variables
operand         .dstruct formulas.Value ; what the display shows, unless a number is being typed
answer          .dstruct formulas.Value
memory          .dstruct formulas.Value
registers       .fill VALUE_SIZE * (REGISTER_COUNT + VARIABLE_COUNT)
given           .dstruct formulas.Value ; the host's way to enter exact bytes
given_name      .fill LONGEST_NAME + 1  ; of the variable that the host recalls
grouping        .byte ?
letters_are     .byte ?
        .send

; Changes A and X.
copy_number .macro from, to
        #number.copy \from, \to, number.SIZE
        .endm

copy_value .macro from, to
        #number.copy \from, \to, VALUE_SIZE
        .endm

; Sets Z if a value is real. Changes A.
test_real .macro value
        lda \value.imaginary.high
        ora \value.imaginary.bound
        .endm

; The same as copy_number, unrolled for the hot paths. Changes A.
rush_number .macro from, to
        .for index in range(number.SIZE)
        lda \from + index
        sta \to + index
        .next
        .endm

; The same as copy_value, and as quick for real values.
rush_value .macro from, to
        #rush_number \from, \to
        #test_real \from
        ora \to.imaginary.high
        ora \to.imaginary.bound
        beq +
        #copy_number \from.imaginary, \to.imaginary
+
        .endm

; Changes A and X.
zero_value .macro target
        #zero_number \target, VALUE_SIZE
        .endm

zero_number .macro target, count=number.SIZE
        lda #0
        ldx #\count - 1
-       sta \target,x
        dex
        bpl -
        .endm

; Runs a routine that math sees. A and the carry come back from it.
ask     .macro routine
        jsr gates.ask_inline
        .addr \routine
        .endm

; Changes A.
set     .macro variable, value
        lda #\value
        sta \variable
        .endm
