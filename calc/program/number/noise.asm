; The one rule for noise: a rounded number knows how many of its bits are in doubt, and those are
; never shown and decide nothing.
;
; A product inherits its operands' noise. A sum weighs theirs by their sizes, so where bits cancel
; the noise moves up. Formulas are made of these, and so pass noise on without more ado.

SLIGHT          = 7     ; a loss of fewer bits may go uncounted, or long iterations would lose them all
MARGIN          = 5     ; for such losses and for roundings that add up; with it, noise starts at 2^-54
UNSHOWN         = 3     ; the bits above the noise that a digit needs to be safe
ALL_NOISE       = 64 - UNSHOWN

        .section variables
cancelled       .byte ?                 ; how many bits the last sum counted as lost
is_forgiving    .byte ?                 ; not 0 if a slight loss goes uncounted even in a noisy term
        .send

mark_rounded .proc
        lda #ROUNDED
        #fall_into raise_noise
        .pend

; Raises acc's noise to A.
raise_noise .proc
        cmp acc.noise
        bcc +
        sta acc.noise
+       rts
        .pend

; Makes acc as noisy as other, and rounded in any case.
share_noise .proc
        lda other.noise
        jsr raise_noise
        jmp mark_rounded
        .pend

; Counts in acc the noise A of a term of the sum that it now holds. The term's binary exponent was X.
weigh_noise .proc
        .section variables
noise   .byte ?
        .send

        sta noise
        cmp #EXACT
        beq done
        txa
        sec
        sbc acc.high
        bcc smaller
        cmp #SLIGHT
        bcs lost
        ldx is_forgiving
        bne +
        ldx noise
        cpx #ROUNDED + 1
        bcs lost
+       lda #0
lost    cmp cancelled
        bcc +
        sta cancelled
+       clc
        adc noise
        bcs swamped
        bpl raise_noise
swamped lda #127
        bne raise_noise
smaller adc noise
        bcs raise_noise
done    rts
        .pend

; For a sum that will be shown or will decide something: adds the margin to the noise that moved up,
; and makes the sum 0 if nothing else is left.
drop_noise .proc
        lda cancelled
        beq +
        cmp #ALL_NOISE
        bcs to_zero
        adc #ROUNDED + MARGIN
        jsr raise_noise
+       lda acc.noise
        cmp #ALL_NOISE
        bcs to_zero
        rts
to_zero jmp clear
        .pend

; The same choice for any result, which otherwise stays as it is.
zero_if_noise .proc
        lda acc.noise
        cmp #ALL_NOISE - MARGIN
        bcs drop_noise.to_zero
        rts
        .pend

; acc = acc + other without its noise, for a sum that may be one of a long row.
add_as_step .proc
        inc is_forgiving
        jsr add_other
        dec is_forgiving
        jmp drop_noise
        .pend

; acc = acc - other without its noise, and the flags give its sign.
difference_sign .proc
        jsr subtract_other
        jsr drop_noise
        jmp test_sign
        .pend

; If A is EXACT, as the operands of a formula were, its own roundings count as one.
trust_if_exact .proc
        cmp #EXACT
        bne done
        lda #ROUNDED
        cmp acc.noise
        bcs done
        sta acc.noise
done    rts
        .pend
