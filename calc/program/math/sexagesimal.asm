; Angles in degrees, minutes and seconds.

DEGREE_MARK     = DEGREE_SIGN
MINUTE_MARK     = "'"
SECOND_MARK     = '"'

; The angle typed in `text`, in the unit in use. A last part without a mark is the next smaller one.
parse_angle .proc
        .section angle_variables
start           .byte ?                 ; of the current part
part            .byte ?                 ; 0 for the degrees
total           .dstruct Number         ; seconds
        .send

        jsr clear
        sta part
        ldx text
        cpx #"-"
        bne +
        lda #1
+       sta start
        #store total

next    lda start
        clc
        adc #<text
        ldy #>text
        bcc +
        iny
+       jsr from_text
        jsr find_mark
        php
        ldx part
        inc part
        ldy seconds_low,x
        lda seconds_high,x
        jsr times_whole
        #plus total
        #store total
        plp
        beq done
        ldx start
        lda text,x
        bne next

done    #divide_by seconds_per_degree
        jsr give_typed_sign
        jmp degrees_to_unit

; Moves `start` past the part's mark, which says what part it is. Sets Z if it has none.
find_mark
        ldx start
-       inx
        stx start
        ldy #len(MARKS)
        lda text - 1,x
        beq found
is_mark dey
        bmi -
        cmp marks,y
        bne is_mark
        sty part
        tax
found   rts

times_whole
        pha
        #copy acc, other
        pla
        jsr from_int16
        jmp multiply_by_other

MARKS           = [DEGREE_MARK, MINUTE_MARK, SECOND_MARK]
marks           .byte MARKS
seconds_low     .byte <[3600, 60, 1]
seconds_high    .byte >[3600, 60, 1]
        .pend

seconds_per_degree #exact 3600

; `right` radians, in the unit in use.
from_radians .proc
        #load right
        lda angle_unit
        cmp #RADIANS
        beq +
        jmp to_angle_unit
+       rts
        .pend

; `right` grads, in the unit in use.
from_grads .proc
        #load right
        ldx angle_unit
        cpx #GRADS
        beq +
        jsr choose_unit
        #times unit.right
        #divide_by units.grads.right
+       rts
        .pend

; `right` degrees, in the unit in use.
from_degrees .proc
        #load right
        #fall_into degrees_to_unit
        .pend

degrees_to_unit .proc
        ldx angle_unit
        beq +
        jsr choose_unit
        #times unit.right
        #divide_by units.degrees.right
+       rts
        .pend

; Takes the angle `right` apart, to the nearest hundredth of a second: the digits of its degrees go
; to number.decimal. Sets the carry instead if those are over nine, or the hundredths are not known.
split_angle .proc
is_negative     #page_byte              ; bit 7
        .section variables
hundredths      .byte ?
seconds         .byte ?
minutes         .byte ?
        .send

        #load right
        ldx angle_unit
        beq +
        jsr choose_unit
        #times units.degrees.right
        #divide_by unit.right
+       jsr rough_decade
        cmp #BIAS + 9
        bcs done
        #times seconds_per_degree
        lda #2
        jsr times_ten_to
        jsr nearest_of
        jsr test_sign
        sta is_negative
        jsr to_bits
        bcs done

        lda #100
        jsr integer.divide_by_byte
        sta hundredths
        lda #60
        jsr integer.divide_by_byte
        sta seconds
        lda #60
        jsr integer.divide_by_byte
        sta minutes
        jsr from_bits
        jsr decimal.write_known
        clc
done    rts
        .pend
