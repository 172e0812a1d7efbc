; Remembering where a power came from, so that its remainder can be exact.

; A power of whole numbers below 2^32 that came out rounded.
Note    .struct
value           .dstruct Number
base            .fill 4
exponent        .fill 4
        .ends

; The last two, since the divisor may hold a power of its own.
        .section variables
newer_note      .dstruct Note
older_note      .dstruct Note
        .send

; Notes that acc is left ^ right, if `modulo` can use that. Beyond the range it becomes OVERSIZE.
note_whole_power .proc
        .section variables
note    .dstruct Note
        .send

        lda acc.noise
        beq +
        lda left.noise
        ora right.noise
        bne done
        beq take_operands
+       jsr find_decade                 ; an exact one needs no note, unless it is beyond the range
        cpx #<990
        sbc #>990
        bpl take_operands
done    rts

take_operands
        bit right.high + 1
        bmi done
        jsr tidy
        #store note.value
        #load left
        jsr to_32_bits
        bne restore
        #copy integer.value, note.base, 4
        #load right
        jsr to_32_bits
        bne restore
        #copy integer.value, note.exponent, 4

        #load note.value
        jsr drop_sign
        #compare keep_in_range.too_large
        php
        #load note.value
        lda #OVERSIZE
        plp
        bpl +
        lda acc.noise
        beq done
        lda #WHOLE_POWER
+       sta acc.noise
        sta note.value.noise
        #copy newer_note, older_note, size(Note)
        #copy note, newer_note, size(Note)
        rts
restore #load note.value
        rts

; integer.value = |acc|, and sets Z, if that is a whole number below 2^32.
to_32_bits
        jsr to_bits
        lda #0
        rol a
        .for index in range(4, integer.LENGTH)
        ora integer.value + index
        .next
        rts
        .pend

; Sets Z if left is a noted power, and readies its base and exponent.
find_note .proc
        ldy #0
        jsr try
        beq done
        ldy #older_note - newer_note
try     ldx #0
-       lda left,x
        cmp newer_note,y
        bne done
        iny
        inx
        cpx #SIZE
        bne -
        lda left.noise
        cmp #1
        bcc done

        ldx #0
-       lda newer_note,y
        sta modular.base,x
        lda newer_note + 4,y
        sta modular.exponent,x
        lda #0
        sta modular.base + 4,x
        sta modular.base + 5,x
        iny
        inx
        cpx #4
        bne -
done    rts
        .pend
