; A sum or product whose bits fit FAC and its guard byte comes out exact. Commodore's PLUS and MULT
; each have one exception to that, which these two work around.

        .section variables
before  .dstruct Wide
        .send

; FAC = FAC + the float at A and Y.
;
; Commodore's PLUS gives 0 where all but the guard byte cancels. So a 0 that may be of that kind is
; worked out again, with a step aside and back that keeps the first 32 bits from cancelling.
        ldy #0
add     .proc
        .section variables
step    .fill FLOAT_SIZE                ; a power of two
        .send

        sta pointer
        sty pointer + 1
        ldy #0
        lda (pointer),y
        beq done
        sec
        sbc FAC_EXPONENT
        bne +
        ldx FAC_GUARD
        bne is_close
        beq call
+       tax
        inx
        cpx #3
        bcc is_close
call    lda pointer
        ldy pointer + 1
        #basic_call PLUS
done    rts

is_close
        iny
        lda (pointer),y
        eor FAC_SIGN
        bpl call
        jsr remember
        jsr call
        lda FAC_EXPONENT
        bne done

        lda before
        sec
        sbc #16
        bcc done
        sta step
        #load_wide before
        lda FAC_SIGN
        jsr take_step
        jsr call
        lda step + 1
take_step                               ; against the sign in A
        and #$80
        eor #$80
        sta step + 1
        #basic_call PLUS, step
        rts
        .pend

; FAC = FAC * the float at A and Y.
;
; Commodore's MULT loses bits that follow two zero bytes in FAC. Where there may be such bits, they
; get a product of their own.
        ldy #0
multiply .proc
        .section variables
part    .fill FLOAT_SIZE
        .send

        ldx FAC_MANTISSA + 2
        bne call
        ldx FAC_MANTISSA + 3
        bne in_two_parts
        ldx FAC_GUARD
        bne in_two_parts
call    #only MULT

in_two_parts
        sta pointer
        sty pointer + 1
        jsr remember
        lda FAC_MANTISSA + 3
        ldx FAC_GUARD
        ldy #24
        jsr keep_bits
        jsr again
        #rom.store part
        #load_wide before
        lda #0
        sta FAC_MANTISSA + 3
        sta FAC_GUARD
        jsr again
        #rom.plus part
        rts

again   lda pointer
        ldy pointer + 1
        jmp call
        .pend

multiply_directly = multiply.call

remember .proc
        #store_wide before
        rts
        .pend
