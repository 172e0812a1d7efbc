; Numbers to and from text, and the nine digits that the display shows of a number.

        .section variables
shown   .fill 16                        ; FACSTR's text, out of the way of STRFAC's scratch space
        .send

; FAC = the number in `text`. Raises OVERFLOW.
parse   .proc
        #with parse_at, text
        rts
        .pend

; Leaves the text of `right` at FACSTR_TEXT.
print   .proc
        #load right
        #basic_call FACSTR
        rts
        .pend

; FAC = the number in the text that A and Y point to.
parse_at .proc
        sta TXTPTR
        sty TXTPTR + 1
        #basic_in
        jsr CHRGOT
        jsr STRFAC
        #basic_out
        rts
        .pend

; shown = the text of FAC. Destroys FAC.
show    .proc
        #basic_call FACSTR
        ldx #size(shown) - 1
-       lda FACSTR_TEXT,x
        sta shown,x
        dex
        bpl -
        rts
        .pend

; FAC = the nine digits shown of FAC, unless it is whole.
as_shown .proc
        jsr is_whole
        beq done
        jsr show
        #with parse_at, shown
done    rts
        .pend

; Sets Z if FAC is the very float that typing its nine digits gives, and leaves them in `shown`.
is_typed .proc
        .section variables
number  .fill FLOAT_SIZE
reread  .fill FLOAT_SIZE
        .send

        #store number
        jsr show
        #with parse_at, shown
        #store reread                   ; for the rounding
        #compare number
        rts
        .pend

; Splits the number in `shown`, which must not be 0, into FAC / 10^shift, where FAC is whole and
; does not end in 0. Destroys `shown`.
split_shown .proc
        .section variables
past_point .byte ?
        .send

        ldx #0                          ; the last character kept; the first is the sign
        ldy #0                          ; the last character read
        stx shift
        stx past_point
next    iny
        lda shown,y
        beq drop_zeros
        cmp #'E'
        beq exponent
        cmp #'.'
        beq at_point
        inx
        sta shown,x
        lda past_point
        beq next
        inc shift
at_point
        inc past_point
        bne next                        ; always

exponent
        lda shown + 2,y
        and #$0f
        sta past_point
        asl a
        asl a
        adc past_point
        asl a
        adc shown + 3,y
        sbc #'0' - 1                    ; carry is clear
        pha
        lda shown + 1,y
        cmp #'-'
        pla
        bcs +                           ; '+' comes before '-'
        eor #$ff
        adc #1
+       clc
        adc shift
        sta shift

drop_zeros
        lda shown,x
        cmp #'0'
        bne done
        dec shift
        dex
        bne drop_zeros
done    lda #0
        sta shown + 1,x
        #with parse_at, shown
        rts
        .pend
