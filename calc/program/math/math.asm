; The calculator's mathematics: a formula for each key, written on the numbers of ../number/.
;
; A function reads `right`, and an operator `left` and `right`; either may change both. It leaves
; its answer in the accumulator. On the way a number may go far outside the range.

DEGREES = 0
RADIANS = 1
GRADS   = 2

PRECISE = 0
BASIC   = 1

        .with number

result  = acc

        .section variables
left            .dstruct Number
right           .dstruct Number
text            .fill 72                ; a typed number; the longest is a binary one
angle_unit      .byte ?
arithmetic      .byte ?
        .align 2                        ; JMP (pointer) misreads one that straddles a page
formula         .addr ?
        .send

; A float that `basic` left may lie outside a coefficient's bounds.
admit   .macro operand
        lda \operand.high
        beq +
        sec
        sbc #BIAS + NARROWEST_BITS
        cmp #WIDEST_BITS - NARROWEST_BITS + 2
        bcc +
        #load \operand
        jsr recentre
        #store \operand
+
        .endm

; result = what the routine at `formula` gives. Raises OVERFLOW, and ILLEGAL_QUANTITY if no digit of
; it would be right.
calculate .proc
        lda arithmetic
        beq +
        jsr basic.calculate
        jmp finish
+       jsr run_formula

finish  lda acc.noise
        cmp #OVERSIZE
        beq done
        cmp #ALL_NOISE
        bcc +
        jmp illegal_quantity
+       jsr keep_in_range
        jmp tidy
done    rts
        .pend

run_formula .proc
        #admit left
        #admit right
        jmp (formula)
        .pend

; Clears the bytes that a float of 0 leaves to chance, so that equal results have equal bytes.
tidy    .proc
        lda acc.high
        bne +
        jmp clear
+       lda acc.low
        bne done
        .for index in range(1, FLOAT_SIZE)
        sta acc.low + index
        .next
done    rts
        .pend

; What the formulas share.
        .include "series.asm"
        .include "anchors.asm"
        .include "angles.asm"
        .include "slopes.asm"
        .include "stirling.asm"
        .include "noted_powers.asm"
modular .binclude "modular.asm"

; The keys.
        .include "values.asm"
        .include "arithmetic.asm"
        .include "modulo.asm"
        .include "divisors.asm"
        .include "rounding.asm"
        .include "counting.asm"
        .include "last_digits.asm"
        .include "powers.asm"
        .include "roots.asm"
        .include "exponentials.asm"
        .include "logarithms.asm"
        .include "trigonometric.asm"
        .include "inverse_trigonometric.asm"
        .include "hyperbolic.asm"
        .include "bits.asm"
        .include "sexagesimal.asm"
        .include "fractions.asm"
        .include "physical_constants.asm"
statistics .binclude "statistics/statistics.asm"
basic   .binclude "basic.asm"

        .include "printing.asm"
        .endwith
