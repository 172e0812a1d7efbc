; Checks of c64float.inc, made by the assembler. include_test.c runs the program.

*       = $1000
        .include "c64float.inc"
        .cerror * != $1000, "including the file must emit nothing"

expect  .macro value, five
        .cerror any(float_bytes(\value) != \five), \value, " gave ", float_bytes(\value)
        .endm

        #expect 138.375, ($88, $0a, $60, $00, $00)
        #expect 0, (0, 0, 0, 0, 0)
        #expect -0.1, ($7d, $cc, $cc, $cc, $cd)
        #expect pi, ($82, $49, $0f, $da, $a2)
        #expect $ff, ($88, $7f, 0, 0, 0)
        #expect 2 ** 33 - 1, ($a2, 0, 0, 0, 0)
        #expect 2 ** 100 + 2 ** 68 - 1, ($e5, 0, 0, 0, 0)
        #expect 2 ** 100 + 2 ** 68, ($e5, 0, 0, 0, 1)
        #expect 2.0 ** -128, (1, 0, 0, 0, 0)
        #expect -1e-39, (0, 0, 0, 0, 0)

; FAC = 7 ^ 2 * SCALE, through memory. Starts and ends with BASIC mapped out.
        #basic_call MEMFAC, digits + 2 * FLOAT_SIZE
        #basic_call MEMARG, digits + 7 * FLOAT_SIZE
        #basic_call POWER
        #basic_call FACMEM, square
        #basic_call MEMFAC, factor
        #basic_call MULT, square
        rts

        .weak
SCALE   = -0.5
        .endweak
digits  #float_digits
factor  #float5 SCALE
square  .fill FLOAT_SIZE
