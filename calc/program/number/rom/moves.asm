; Moving the floats in the zero page, and those from `near_floats` on, to and from FAC, and
; cutting FAC into parts.

moves   .macro base
; FAC = the float at base + X.
unpack  .proc
        lda \base,x
        sta FAC_EXPONENT
        lda \base + 1,x
        sta FAC_SIGN
        ora #$80
        sta FAC_MANTISSA
        .for index in range(1, 4)
        lda \base + 1 + index,x
        sta FAC_MANTISSA + index
        .next
        lda #0
        sta FAC_GUARD
        rts
        .pend

; The float at base + X = FAC, rounded.
pack    .proc
        asl FAC_GUARD
        bcc rounded
        inc FAC_MANTISSA + 3
        beq carries
rounded lda FAC_MANTISSA
        asl a
        ldy FAC_SIGN
        cpy #$80
        ror a
        sta \base + 1,x
        .for index in range(1, 4)
        lda FAC_MANTISSA + index
        sta \base + 1 + index,x
        .next
        lda #0
        sta FAC_GUARD
        lda FAC_EXPONENT
        sta \base,x
        rts

carries dec FAC_MANTISSA + 3
        ror FAC_GUARD
        txa
        pha
        #basic_call ROUND
        pla
        tax
        jmp rounded
        .pend
        .endm

in_page #moves 0
nearby  #moves near_floats

; FAC = the 16 bits A and X, which stood Y bits down in its mantissa. Keeps the sign.
keep_bits .proc
        stx FAC_MANTISSA + 1
        tax
        bmi normal
        bne shift
        ldx FAC_MANTISSA + 1
        beq zero
shift   iny
        asl FAC_MANTISSA + 1
        rol a
        bpl shift
normal  sta FAC_MANTISSA
        tya
        eor #$ff
        sec
        adc FAC_EXPONENT
        bcs +
zero    lda #0
+       sta FAC_EXPONENT
        lda #0
        sta FAC_MANTISSA + 2
        sta FAC_MANTISSA + 3
        sta FAC_GUARD
        rts
        .pend

; See `split`. X is an address in the zero page from `acc` on, or else an offset from `near_floats`.
split_at .proc
        lda FAC_GUARD
        pha
        lda FAC_EXPONENT
        pha
        cpx #acc
        bcs +
        jsr nearby.pack
        jmp packed_up
+       jsr in_page.pack
packed_up
        pla
        sta FAC_EXPONENT
        pla
        bpl +
        eor #$ff                        ; it was rounded up
        tax
        #rom.negate
        inx
        txa
+       ldx #0
        ldy #32
        jmp keep_bits
        .pend
