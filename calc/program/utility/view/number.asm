; Lays a number out in `line`. Every digit comes from FACSTR; the formats only round and place them.

SMALLEST_PLAIN  = -4            ; norm turns to E form below this power of ten, as %.9G does
BELOW_RANGE     = -39           ; a multiple of 3 that no exponent is below

        .section variables
leading         .byte ?         ; the power of ten at which the first digit is written
places          .byte ?         ; digits to write after the point
        .send

; math.right, in the display's format.
as_displayed .proc
        ldx display_format
        lda high,x
        pha
        lda low,x
        pha
        rts

FORMATS = {NORM: in_full, RAW: raw, FIX: fixed, SCI: scientific, ENG: engineering}[range(5)]
low     .byte <(FORMATS - 1)
high    .byte >(FORMATS - 1)
        .pend

raw     .proc
        jsr gates.print
        jsr line.erase
        #point source, FACSTR_TEXT
        lda FACSTR_TEXT
        cmp #" "
        bne +
        inc source
+       jmp line.add_text
        .pend

; math.right as norm shows it: every digit but trailing zeros.
in_full .proc
        jsr decimal.read
        ldx #decimal.DIGITS - 1
        lda #"0"
-       cmp decimal.digits,x
        bne +
        dex
        bne -
+       lda decimal.exponent
        clc
        adc #-SMALLEST_PLAIN
        cmp #decimal.DIGITS - SMALLEST_PLAIN
        txa
        bcs with_one_whole_digit
        ldx decimal.exponent
        jmp write_digits_through
        .pend

; `decimals` places, or as many as nine digits leave room for.
fixed   .proc
        jsr decimal.read
        lda #decimal.DIGITS - 1
        ldx decimal.exponent
        bmi +
        sec
        sbc decimal.exponent
        bcc scientific.from_digits
+       cmp decimals
        bcc +
        lda decimals
+       sta places
        sec
        adc decimal.exponent
        jsr decimal.round
        ldx decimal.exponent
        jmp write_digits
        .pend

scientific .proc
        jsr decimal.read
from_digits
        jsr round_to_decimals
        lda decimals
        #fall_into with_one_whole_digit
        .pend

; Writes the digits up to the one at A in E form, with one before the point.
with_one_whole_digit .proc
        ldx #0
        beq with_exponent
        .pend

; As many digits as `scientific`, and an exponent that is a multiple of 3.
engineering .proc
        jsr decimal.read
        jsr round_to_decimals
        lda decimal.exponent
        clc
        adc #-BELOW_RANGE
        ldy #3
        jsr line.divide
        tax
        lda decimals
        #fall_into with_exponent
        .pend

; Writes the digits up to the one at A, the first at the power X, and the exponent that is left.
with_exponent .proc
        jsr write_digits_through
        lda #"E"
        jsr line.add
        ldy #"+"
        lda decimal.exponent
        sec
        sbc leading
        bpl +
        ldy #"-"
        eor #$ff
        clc
        adc #1
+       pha
        tya
        jsr line.add
        pla
        ldy #2
        jmp line.add_number
        .pend

; Writes the digits up to the one at A, the first at the power X.
write_digits_through .proc
        stx leading
        sec
        sbc leading
        bpl +
        lda #0
+       sta places
        #fall_into write_digits
        .pend

; Writes the sign and the digits down to `places` after the point, the first at the power X.
; Zeros fill the gaps.
write_digits .proc
        .section variables
power   .byte ?
        .send

        stx leading
        jsr line.erase
        lda decimal.is_negative
        beq +
        lda #"-"
        jsr line.add
+       ldy #0                  ; the index of the digit to write, negative before the first
        lda leading
        bpl +
        tay
        lda #0
+       sta power

next    lda #"0"
        cpy #decimal.DIGITS
        bcs +
        lda decimal.digits,y
+       jsr line.add
        iny
        lda power
        clc
        adc places
        beq done
        dec power
        lda power
        cmp #$ff                ; below the units
        bne next
        lda #"."
        jsr line.add
        jmp next
done    rts
        .pend

round_to_decimals .proc
        lda decimals
        clc
        adc #1
        jmp decimal.round
        .pend
