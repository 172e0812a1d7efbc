; Lays a number out in `line`. Every digit comes from FACSTR; the formats only round and place them.

SHORT_DIGITS    = 9
LONG_DIGITS     = 15
SMALLEST_PLAIN  = -4            ; norm turns to E form below this power of ten, as %G does
SMALLEST_RAW    = -2            ; and BASIC below this
BELOW_RANGE     = -1002         ; a multiple of 3 that no exponent is below

decimal = number.decimal

        .section os_page
width           .byte ?         ; the most digits to show
leading         .byte ?         ; the power of ten at which the first digit is written
places          .byte ?         ; digits to write after the point
is_grouping     .byte ?         ; not 0 if blanks part the thousands
        .send

; math.right, in the display's format.
as_displayed .proc
        lda math.right.bound
        beq +
        jsr gates.prepare_to_show
        bcs in_words
+       lda grouping
        sta is_grouping
        ldx display_format
        lda high,x
        pha
        lda low,x
        pha
        rts

BY_FORMAT := {NORM: in_norm, RAW: raw, FIX: fixed, SCI: scientific, ENG: engineering}
BY_FORMAT ..= {HEX: notations.hexadecimal, BIN: notations.binary_digits, OCT: notations.octal}
BY_FORMAT ..= {DEC: notations.every_digit, DMS: notations.degrees, RATIO: notations.fraction}
FORMATS = BY_FORMAT[range(len(BY_FORMAT))]
low     .byte <(FORMATS - 1)
high    .byte >(FORMATS - 1)
        .pend

; Lays out the words that stand for an operand that cannot be shown, for the cause A. The
; calculation may still go on.
in_words .proc
        cmp #causes.TOO_LARGE
        beq +
        lda #causes.ILLEGAL
        jmp notice.name_error
+       jsr line.erase
        #point source, too_large
        jmp line.add_text

too_large       .null "?TOO LARGE TO SHOW"
        .pend

; math.right as it stands in a formula. Nine digits keep a key that writes two such numbers quick.
in_full .proc
        jsr gates.prepare_to_show
        bcs in_words
        #set is_grouping, 0
        beq in_norm.short
        .pend

; Every digit but trailing zeros.
in_norm .proc
        lda display_length
        beq short
        jsr read_digits
        jmp rounded
short   jsr read_nine
rounded ldy #<SMALLEST_PLAIN
        #fall_into without_last_zeros
        .pend

; Rounds to the width. The number is in E form unless its power of ten is from Y up to that.
without_last_zeros .proc
        .section variables
smallest .char ?
        .send

        sty smallest
        ldx width
        lda decimal.digits,x
        cmp #"5"
        bcc +                   ; the digits past the width are not written anyway
        txa
        jsr rounding.keep
        ldx width
+       lda #"0"
-       dex
        beq +
        cmp decimal.digits,x
        beq -
+       jsr find_power
        cmp smallest
        bmi in_e_form
        cmp width
        bpl in_e_form
        cmp decimal.known       ; zeros in place of unknown digits would look like known ones
        bpl in_e_form
        tay
        txa
        pha
        tya
        tax
        pla
        jmp write_digits_through
in_e_form
        txa
        jmp with_one_whole_digit
        .pend

; As BASIC prints it, with no 0 before the point.
raw     .proc
        #set is_grouping, 0
        jsr read_nine
        ldy #<SMALLEST_RAW
        jsr without_last_zeros
        ldx #0
        lda decimal.is_negative
        beq +
        inx
+       lda line.text,x
        cmp #"0"
        bne done
        lda line.text + 1,x
        beq done
        dec line.length
-       lda line.text + 1,x
        sta line.text,x
        beq done
        inx
        bne -
done    rts
        .pend

; `decimals` places, or as many as the width leaves room for.
fixed   .proc
        jsr read_digits
        jsr find_power
        tax
        eor #$ff
        clc
        adc decimal.known       ; the places that are known
        bmi scientific.from_digits
        sta places
        ldy width
        dey
        tya
        cpx #0
        bmi +
        stx leading
        sec
        sbc leading
        bcc scientific.from_digits
+       cmp decimals
        bcc +
        lda decimals
+       cmp places
        bcs +
        sta places
+       txa
        sec
        adc places
        jsr rounding.keep
        jsr find_power
        tax
        jmp write_digits
        .pend

scientific .proc
        jsr read_digits
from_digits
        jsr round_to_decimals
        #fall_into with_one_whole_digit
        .pend

; Writes the digits up to the one at A in E form, with one before the point.
with_one_whole_digit .proc
        ldx #0
        beq with_exponent
        .pend

; As many digits as `scientific`, and an exponent that is a multiple of 3.
engineering .proc
        jsr read_digits
        jsr round_to_decimals
        pha
        lda decimal.exponent
        clc
        adc #<-BELOW_RANGE
        sta os.dividend
        lda decimal.exponent + 1
        adc #>-BELOW_RANGE
        sta os.dividend + 1
        ldy #3
        jsr line.divide
        tax
        pla
        #fall_into with_exponent
        .pend

; Writes the digits up to the one at A, the first at the power X, and the exponent that is left.
with_exponent .proc
        jsr write_digits_through
        lda #"E"
        jsr line.add
        lda decimal.exponent
        sec
        sbc leading
        tay
        lda decimal.exponent + 1
        sbc #0
        bmi negative
        pha
        lda #"+"
        bne write

negative
        eor #$ff
        tax
        tya
        eor #$ff
        tay
        iny
        bne +
        inx
+       txa
        pha
        lda #"-"
write   jsr line.add
        pla
        tax
        tya
        ldy #2
        jmp line.add_word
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

write_digits .proc
        jsr line.erase
        jmp add_digits
        .pend

; Appends the whole number in number.decimal.
add_whole .proc
        #set places, 0
        ldx decimal.exponent
        #fall_into add_digits
        .pend

; Appends the sign and the digits down to `places` after the point, the first at the power X.
; Zeros fill the gaps.
add_digits .proc
        .section variables
power   .byte ?
        .send

        stx leading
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
        cpy #decimal.LENGTH
        bcs +
        lda decimal.digits,y
+       jsr line.add
        iny
        lda power
        clc
        adc places
        beq done
        dec power
        ldx power
        inx
        beq at_point
        bmi next
        lda past_thousands,x
        bne next
        jsr end_group
        jmp next
at_point
        lda #"."
        jsr line.add
        jmp next
done    rts

past_thousands .byte range(decimal.LENGTH) % 3
        .pend

; Keeps Y.
end_group .proc
        lda is_grouping
        beq +
        lda #" "
        jmp line.add
+       rts
        .pend

; Keeps `decimals` digits after the first, or fewer if the rest are not known. Returns how many.
round_to_decimals .proc
        ldx decimals
        cpx decimal.known
        bcc +
        ldx decimal.known
        dex
+       txa
        pha
        inx
        txa
        jsr rounding.keep
        pla
        rts
        .pend

read_nine .proc
        #set width, SHORT_DIGITS
        jmp gates.print_nine
        .pend

read_digits .proc
        ldx display_length
        lda widths,x
        sta width
        jmp gates.print_known

widths  .byte {SHORT: SHORT_DIGITS, LONG: LONG_DIGITS}[range(2)]
        .pend

; A = the first digit's power of ten, or 64 or -64 if it is farther out. Keeps X.
find_power .proc
FAR     = 64
        lda decimal.exponent
        clc
        adc #FAR
        tay
        lda decimal.exponent + 1
        adc #0
        bmi tiny
        bne huge
        cpy #2 * FAR
        bcs huge
        lda decimal.exponent
        rts
tiny    lda #-FAR
        rts
huge    lda #FAR
        rts
        .pend
