; Reading a number from text.

KEPT_DIGITS     = 14            ; as many as fit the multiplier
SHORT_DIGITS    = 7             ; as many as fit its low three bytes
point_high      = ARG_EXPONENT
digits_end      = $5c           ; pointer
dropped         = $5e           ; not 0 if a digit that found no room was not 0
first_at        = $5f
room            = $60           ; for more digits in the multiplier
after_point     = $26           ; bit 7
written_exponent = $27          ; two bytes
exponent_sign   = $29

; Moves on to the next character, at TXTPTR + Y.
advance .macro
        iny
        bne +
        inc TXTPTR + 1
+
        .endm

; Stores the address TXTPTR + Y.
mark    .macro low, high
        tya
        clc
        adc TXTPTR
        sta \low
        lda TXTPTR + 1
        adc #0
        sta \high
        .endm

; FAC = the number at TXTPTR, which is left on the character that ends it. Blanks are skipped.
; Changes ARG. Raises OVERFLOW.
        #at STRFAC
        ldy #0
        jsr read_sign
        stx result_sign
        sty first_at
        jmp read_short_number

; The same, for any number that starts at TXTPTR + first_at.
read_any_number .proc
        ldy first_at
        jsr read_digits
        #mark TXTPTR, TXTPTR + 1
        jmp scale_digits
        .pend

; FAC = the number in the A characters at `pointer`. Changes ARG. Raises OVERFLOW.
;
; A NUL ends the text while it is read. The byte and TXTPTR are back before an error can come.
        #at COUNTED_STRFAC
        .block
text_length = spare
        sta text_length
        tay
        lda (pointer),y
        pha
        lda #0
        sta (pointer),y
        tay
        ldx #1
-       lda TXTPTR,x
        pha
        lda pointer,x
        sta TXTPTR,x
        dex
        bpl -
        jsr read_sign
        stx result_sign
        jsr read_digits
        pla
        sta TXTPTR
        pla
        sta TXTPTR + 1
        pla
        ldy text_length
        sta (pointer),y
        jmp scale_digits
        .bend

        #part
; Skips blanks and one sign. Returns X = $ff after a minus, and 0 otherwise.
read_sign .proc
        ldx #0
look    lda (TXTPTR),y
        cmp #"0"
        bcs done
        cmp #"+"
        beq skip
        cmp #"-"
        beq minus
        cmp #" "
        bne done
        #advance
        jmp look
minus   dex
skip    #advance
done    rts
        .pend

        #part
; Reads what follows an E, and adds it to `point`. An exponent beyond 15,000 counts as about that.
read_exponent .proc
        #advance
        jsr read_sign
        stx exponent_sign
        #fill_with 0, written_exponent, 2
look    lda (TXTPTR),y
        cmp #" "
        beq next
        eor #"0"
        cmp #10
        bcs apply
        ldx written_exponent
        cpx #6
        bcs absurd
        #times_ten written_exponent, 2
next    #advance
        jmp look
absurd  #fill_with 60, written_exponent, 1
        bne next

apply   lda exponent_sign
        cmp #$80                ; adding the complement and this carry subtracts
        eor written_exponent + 1
        adc point
        sta point
        lda exponent_sign
        eor written_exponent
        adc point_high
        sta point_high
        rts
        .pend

        #part IN_PAGE
; Reads digits, one decimal point and an exponent. The first significant digits go to the multiplier
; as an integer. Sets `point`, digits_start and digits_end.
read_digits .proc
        #fill_with 0, multiplier, WIDE_SIZE
        sta wide_extension
        sta point
        sta point_high
        sta dropped
        sta after_point
        #fill_with KEPT_DIGITS, room, 1
leading lda (TXTPTR),y
        cmp #"1"
        bcs significant
        cmp #"0"
        bne not_zero
        bit after_point
        bpl skip
        lda point
        bne +
        dec point_high
+       dec point
skip    #advance
        jmp leading
not_zero
        jsr is_passed_over
        bcs skip
        cmp #"E"
        #jeq read_exponent
        rts

significant
        #mark digits_start, digits_start + 1
look    lda (TXTPTR),y
        eor #"0"
        cmp #10
        bcs not_digit
        ldx room
        cpx #KEPT_DIGITS - SHORT_DIGITS + 1
        bcc lengthy
        clc
        #times_ten multiplier + 3, 3
kept    dec room
count   bit after_point
        bmi next
        inc point
        bne next
        inc point_high
next    iny
        bne look
        inc TXTPTR + 1
        jmp look

not_digit
        eor #"0"
        jsr is_passed_over
        bcs next
        tax
        #mark digits_end, digits_end + 1
        cpx #"E"
        #jeq read_exponent
        rts

lengthy dex
        bmi full
        #times_ten multiplier, WIDE_SIZE
        jmp kept
full    ora dropped
        sta dropped
        jmp count

        #part
; Returns carry set if A is a blank or the first decimal point.
is_passed_over
        cmp #" "
        beq yes
        cmp #"."
        bne no
        bit after_point
        bmi no
        ror after_point
        sec
yes     rts
no      clc
        rts
        .pend
