; Arithmetic on two constants from a table, in a program that keeps BASIC mapped out to have the
; RAM under it. BASIC comes in only for each call.

        .include "example.inc"

SEVEN   = digits + 7 * FLOAT_SIZE
FOUR    = digits + 4 * FLOAT_SIZE

; Prints 7 op 4. The operand in memory is always the left one.
show    .macro title, operation
        #print \title
        #basic_call MEMFAC, FOUR
        #basic_call \operation, SEVEN
        #basic_in
        jsr print_line
        #basic_out
        .endm

main    .proc
        #basic_out
        #show "7 + 4 =", PLUS
        #show "7 - 4 =", MINUS
        #show "7 * 4 =", MULT
        #show "7 / 4 =", DIVID
        #basic_in
        rts
        .pend

digits  #float_digits
