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

        .section math_page
right           .dstruct Number
angle_unit      .byte ?
formula         .addr ?
        .send

arithmetic      #page_byte
        .section variables
left            .dstruct Number
text            .fill 72                ; a typed number; the longest is a binary one
        .send

        .section variables
key_space       .fill 10 * SIZE
function_space  .fill 4 * SIZE
        .send

overlay .segment space, section
        .virtual \space
        .dsection \section
        .cerror * > \space + size(\space), "the shared space is too small"
        .endv
        .endm

; These sections share memory: no key uses two at once, or keeps anything there for the next key.
        #overlay key_space, angle_variables
        #overlay key_space, counting_variables
        #overlay key_space, fraction_variables
        #overlay key_space, measure_variables
        #overlay key_space, order_variables
        #overlay key_space, power_variables

; So do these, since none of these functions calls another.
        #overlay function_space, exp_variables
        #overlay function_space, log_variables
        #overlay function_space, rank_variables
        #overlay function_space, root_variables
        #overlay function_space, turn_variables

; Normalizes an operand: a float that `basic` left may lie outside a coefficient's range.
admit   .macro operand
        lda \operand.bound
        beq +
        lda \operand.high
        sec
        sbc #BIAS + NARROWEST_BITS
        cmp #WIDEST_BITS - NARROWEST_BITS + 2
        bcc +
        #load \operand
        jsr recentre
        #store \operand
+
        .endm

; result = what the routine at `formula` gives, which may have no known digit. Raises OVERFLOW.
calculate .proc
        lda arithmetic
        beq +
        jsr basic.calculate
        jmp finish
+       jsr run_with_warnings

finish  lda acc.bound
        cmp #OVERSIZE
        beq tidy.done
        jsr keep_in_range
        jmp tidy
        .pend

; Runs that routine, and drops any warning. A and the carry come back from it.
run_formula .proc
        lda errors.warning
        pha
        jsr run_with_warnings
        tax
        pla
        sta errors.warning
        txa
        rts
        .pend

run_with_warnings .proc
        lda #0
        sta midpoints_only
        #admit left
        #admit right
        jmp (formula)
        .pend

; Clears the bytes that are undefined in a float of 0, so that equal results have equal bytes.
tidy    .proc
        lda acc.high
        bne +
        sta acc.high + 1
        lda acc.bound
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
        .include "bounded.asm"
        .include "series.asm"
        .include "anchors.asm"
        .include "angles.asm"
        .include "slopes.asm"
        .include "stirling.asm"
        .include "whole_powers.asm"
        .include "exact_inverses.asm"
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
