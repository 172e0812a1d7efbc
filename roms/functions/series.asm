; A caller's polynomials, by Horner's rule on floats. A/Y point to the degree, one byte, which is
; followed by the coefficients, highest power first.

series_at       = $71           ; pointer
series_x        = FLOAT_TEMPORARY
odd_factor      = $5c
terms_left      = $56

; Calls a routine with a float in the zero page.
with_float .macro routine, address
        .if \routine == FACMEM
        ldx #\address
        .else
        lda #\address
        .endif
        ldy #0
        jsr \routine
        .endm

; FAC = FAC * p(FAC^2). Rounds FAC first. Changes ARG. Raises OVERFLOW.
        #at POLYODD
        sty series_at + 1
        sta series_at
        jmp odd_series

; FAC = p(FAC). Rounds FAC first. Changes ARG. Raises OVERFLOW.
        #at POLY
        sty series_at + 1
        sta series_at
        jmp series

        #part
odd_series .proc
        #with_float FACMEM, odd_factor
        #with_float MULT, odd_factor
        jsr series
        #with_float MULT, odd_factor
        rts
        .pend

        #part
series  .proc
        #with_float FACMEM, series_x
        lda (series_at),y
        sta terms_left
        lda #1
        jsr step_on
        jsr MEMFAC
        ldx terms_left
        beq done
term    #with_float MULT, series_x
        lda #FLOAT_SIZE
        jsr step_on
        jsr PLUS
        dec terms_left
        bne term
done    rts

; Moves series_at on by A bytes, and returns it in A/Y.
step_on clc
        adc series_at
        sta series_at
        bcc +
        inc series_at + 1
+       ldy series_at + 1
        rts
        .pend
