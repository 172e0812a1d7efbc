; Sums of pairs, and making a pair of a float and its rest.

; acc = acc + other.
add     .proc
        #rom.load other.high
        #rom.plus acc.high
        lda acc.high
        sec
        sbc other.high
        bcc +
        cmp #8
        bcc is_exact
        jsr take_head_away
        #rom.plus acc.high
        #rom.plus other.high
        jmp add_lows

+       cmp #-7
        bcs is_exact
        jsr take_head_away
        #rom.plus other.high
        #rom.plus acc.high
        jmp add_lows

is_exact                                ; the guard byte has caught every bit
        #rom.split head
add_lows
        #rom.plus acc.low
        #rom.plus other.low
        #fall_into join
        .pend

; acc = head + FAC.
join    .proc
        lda #32
        jsr carry_if_within
        lda #31                         ; again, only where the first carry cancelled the head
        jsr carry_if_within
        .for index in range(FLOAT_SIZE)
        lda head + index
        sta acc.high + index
        .next
        #fall_into store_low
        .pend

store_low .proc
        lda FAC_EXPONENT
        sta acc.low
        beq done
        #rom.store acc.low
done    rts
        .pend

; Moves what it can of FAC into the head, if FAC starts within A bits of it.
carry_if_within .proc
        .section variables
old_head .fill FLOAT_SIZE
upper   .fill FLOAT_SIZE
lower   .fill FLOAT_SIZE
        .send

        ldx FAC_EXPONENT
        beq done
        clc
        adc FAC_EXPONENT
        bcs carry
        sec
        sbc head
        bcc done
        cmp #LAST_BITS
        bcs carry
        bcc carry_last_bits
done    rts

carry   #rom.split upper
        #rom.store lower
        #rush head, old_head, FLOAT_SIZE
        #rom.load upper
        #rom.plus old_head
        jsr take_head_away
        #rom.plus old_head
        #rom.plus upper
        #rom.plus lower
        rts

; Mostly it is a few of the head's last bits, which come off FAC's first byte. Rounding them up
; leaves the complement of the bits below.
LAST_BITS = 3
carry_last_bits
        lda FAC_EXPONENT
        clc
        adc #32
        sec
        sbc head
        tax                             ; how many bits reach the head
        lda head
        cmp #BIAS + 65
        bcs carry                       ; a whole rest might need all of FAC
        lda head + 4
        sec
        sbc #2 ** LAST_BITS
        cmp #256 - 2 * 2 ** LAST_BITS
        bcs carry                       ; they might change more than its last byte

        lda #0
        cpx #0
        beq +
-       jsr shift_up
        rol a
        dex
        bne -
+       ldx FAC_MANTISSA
        cpx #$80
        adc #0
        sta upper
        lda FAC_SIGN
        eor head + 1
        asl a
        lda head + 4
        bcs +
        adc upper
        bcc carried
+       sbc upper
carried sta head + 4
        lda #$7f
        cmp FAC_MANTISSA
        #rom.only NORMALIZE

shift_up
        dec FAC_EXPONENT
        asl FAC_GUARD
        .for index in [3, 2, 1, 0]
        rol FAC_MANTISSA + index
        .next
        rts
        .pend

; head = FAC, rounded, and FAC = -head. Adding the terms again, largest first, is then exact, and
; leaves what the head lacks.
take_head_away .proc
        #rom.store head
        #rom.negate
        rts
        .pend
