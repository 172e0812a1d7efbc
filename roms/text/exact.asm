; The exact comparison of a decimal number with a binary one. STRFAC and FACSTR fall back on it
; when 48 bits leave the rounding in doubt.

        #part
; Compares the digits from digits_start up to A (low) and Y, of which `point` come before the
; decimal point, with W's top 40 bits. The two must be nearly equal. Other characters among the
; digits are skipped. Returns the flags as CMP does: carry clear if the decimal is less, Z if they
; are equal. Destroys W.
;
; `balance` is a signed fixed-point number just long enough for W. It takes the decimal's whole
; part, less W. Each further digit then multiplies it by ten and is added to its units, until the
; digits run out or can no longer change its sign.
compare_decimal .proc
balance = multiplier            ; up to 22 bytes, so on over W
shifted = $22                   ; W's 40 bits, moved to a byte boundary
units   = $28                   ; indexes into balance: the units,
binary_end = $29                ; the last byte of `shifted`,
last    = $2a                   ; and the last byte in use
text_end = balance + 22         ; pointer
digit   = text_end + 2
WHOLE_AT = (EXPONENT_BIAS + 40) / 8     ; exponent / 8 when `shifted` ends on the units

        sta text_end
        sty text_end + 1
        #copy wide, shifted + 1, 5
        lda wide_exponent
        and #7
        tax
        lda #0
shift   dex
        bmi place
        asl shifted + 5
        #rotate_left shifted + 1, 4
        rol a
        bcc shift

place   sta shifted
        lda wide_exponent
        lsr a
        lsr a
        lsr a
        ldx #WIDE_SIZE
        sec
        sbc #WHOLE_AT - WIDE_SIZE
        bcs +
-       inx                     ; a small number: move it down, and keep the units in the top byte
        adc #1
        bne -
+       sta units
        stx binary_end
        cpx units
        bcs +
        tax
+       stx last
        lda #0
-       sta balance,x
        dex
        bpl -

whole   dec point
        bmi take_binary
        jsr next_digit
        jsr append
        jmp whole

take_binary
        ldx binary_end
        ldy #WIDE_SIZE
        sec
-       lda balance,x
        dey
        bmi +
        sbc shifted,y
        jmp ++
+       sbc #0
+       sta balance,x
        dex
        bpl -

zeros   inc point               ; those between the point and the first significant digit
        beq fraction
        lda #0
        jsr append
        jmp zeros

fraction
        ldx balance
        inx
        cpx #2
        bcs verdict
        jsr next_digit
        bcs verdict
        jsr append
        jmp fraction

verdict lda #$7f
        cmp balance
        ldx last
        lda #0
-       ora balance,x
        dex
        bpl -
        ldy #0
        sty wide_extension
        tax
        rts

        #part
; Returns the next digit in A, or 0 with carry set if there are no more.
next_digit
        lda digits_start
        cmp text_end
        bne +
        lda digits_start + 1
        eor text_end + 1
        bne +
        rts
+       ldy #0
        lda (digits_start),y
        inc digits_start
        bne +
        inc digits_start + 1
+       eor #"0"
        cmp #10
        bcs next_digit
        rts

        #part
; balance = 10 * balance + A.
append  sta digit
        ldx last
        lda #0
        clc
-       ldy balance,x
        adc times_ten_low,y
        sta balance,x
        lda times_ten_high,y
        dex
        bpl -
        ldx units
        lda digit
        clc
-       adc balance,x
        sta balance,x
        lda #0
        dex
        bpl -
        rts
        .pend
