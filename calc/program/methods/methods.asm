; The methods, which run a formula F many times. docs/functions.md has the promises that they keep.
;
; Each is called as ../formula/frames.asm describes, and keeps its variables in that frame. Its
; result's bound takes in F's own bounds, and an estimate of the method's error.

acc             = number.acc
Number          = number.Number
one             = number.one
half            = number.half

        .section work_space
spare           .dstruct Number         ; for any use between two runs of F
        .send

        .section seen_by_math

BEYOND_DECADE   = 4000
        .with number
beyond          #exact 1, BEYOND_DECADE ; larger than any value of F
        .endwith

; Sets Z if a number is `beyond`, with either sign.
is_beyond .macro candidate
        lda \candidate.exponent + 1
        cmp #>BEYOND_DECADE
        .endm

        .include "shorthand.asm"

; As formulas.try, with an error's cause in X. It drops the run's warning, which is about a value that
; the user never chose, and A is not 0 if there was one.
sample  .proc
        lda errors.warning
        pha
        jsr formulas.try
        tax
        pla
        tay
        eor errors.warning
        sty errors.warning
        rts
        .pend

; Sets Z if acc is too small for the range.
is_underflow .proc
        lda acc.high
        bne +
        jsr number.classify_zero
        cmp #number.IS_UNDERFLOW
+       rts
        .pend

; Makes every number in the frame an exact 0, and every byte 0.
clear_frame .proc
HALF_WAY = (formulas.SCRATCH_SIZE + 1) / 2
        lda #0
        ldx #HALF_WAY
-       sta formulas.scratch - 1,x
        sta formulas.scratch + formulas.SCRATCH_SIZE - HALF_WAY - 1,x
        dex
        bne -
        rts
        .pend

; Ends a method whose result is in acc.
finish  .proc
        jsr number.keep_in_range
        jmp math.tidy
        .pend

solve           .binclude "solve/solve.asm"
integral        .binclude "integral/integral.asm"
derivative      .binclude "derivative.asm"
series          .binclude "series.asm"
viewing         .binclude "viewing.asm"
table           .binclude "table.asm"
plot            .binclude "plot/plot.asm"

        .send
