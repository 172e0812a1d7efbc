; The data one by one, in the order in which they came, for as long as there is room.
;
; A number is stored as a head and then its bytes in the order of `PACKING`, without the zeros that
; this leaves at the end. A typed one takes 4 to 7 bytes, and none more than 17.

MOST    = 160
ROOM    = 100 * (1 + SIZE)

; The fields of a number's head byte.
LENGTH_BITS     = $1f           ; with the head
Y_FOLLOWS       = $80

; The exponent's high byte is stored as 0 while it only extends the low byte's sign.
PACKING := [Number.exponent] .. (Number.high + range(FLOAT_SIZE)) .. [Number.exponent + 1]
PACKING ..= (Number.low + range(FLOAT_SIZE)) .. (Number.bound + range(SIZE - Number.bound))

        .section work_space
packed_data .fill ROOM
END
        .send

        .section screen_variables
count   .byte ?
        .send

        .section measure_variables
found   .byte ?                 ; see `find`
        .send

; Sets Z if the list has all the data.
is_whole .proc
        lda #0
        ldy count
        jsr from_int16
        #compare totals.across.count
        rts
        .pend

; Adds the newest datum, which is `left` and perhaps `right`, unless there is no room.
append  .proc
        ldx count
        cpx #MOST
        bcs done
        jsr locate
        #load left
        lda saved.newest_parts
        eor #BIAS + 1
        beq +
        lda #Y_FOLLOWS
+       jsr pack
        bcs done
        bpl added
        #load right
        lda #0
        jsr pack
        bcs done
added   inc count
done    rts
        .pend

; Writes acc at `source` with the flag A, and ends like `skip`. Sets the carry if it does not fit.
pack    .proc
        .section measure_variables
head    .byte ?
        .send

        sta head
        bit acc.exponent
        bpl +
        inc acc.exponent + 1
+       ldy #SIZE + 1
-       dey
        beq +
        ldx packing - 1,y
        lda acc,x
        beq -
+       tya
        clc
        adc source
        tax
        lda source + 1
        adc #0
        cpx #<END
        sbc #>END
        bcs skip.done
        tya
        adc #1
        ora head
        pha
-       tya
        beq +
        ldx packing - 1,y
        lda acc,x
        sta (source),y
        dey
        bpl -                   ; always
+       pla
        sta (source),y
        #fall_into skip
        .pend

; Moves `source` past a number. Sets N if its y follows, and clears the carry. Keeps X.
skip    .proc
        ldy #0
        lda (source),y
        pha
        and #LENGTH_BITS
        clc
        adc source
        sta source
        bcc +
        inc source + 1
+       clc
        pla
done    rts
        .pend

packing .byte PACKING

; acc = the x of the datum numbered X. It ends like `skip`.
load_x  jsr locate

; The same for the number at `source`.
unpack  .proc
        jsr clear
        ldy #0
        lda (source),y
        and #LENGTH_BITS
        tay
-       dey
        beq +
        ldx packing - 1,y
        lda (source),y
        sta acc,x
        jmp -
+       bit acc.exponent
        bpl skip
        dec acc.exponent + 1
        jmp skip
        .pend

; Points `source` to the datum numbered X, from 0.
locate  .proc
        #point source, packed_data
        txa
        beq done
-       jsr skip
        bmi -
        dex
        bne -
done    rts
        .pend

; Readies the datum numbered X for `add_to_totals`.
fetch   .proc
        jsr load_x
        php
        #store left
        plp
        bmi +
        #store right
        #load one
        rts
+       jsr unpack
        #store right
        #load two
        rts
        .pend

; found = the number of the newest datum that may equal the one being taken out, or else 255.
find    .proc
        lda count
        sta found
next    dec found
        ldx found
        cpx count
        bcs done
        jsr load_x
        asl a
        lda #BIAS + 1
        adc #0
        cmp remove_datum.parts
        bne next
        #compare left
        bne next
        lda remove_datum.parts
        .cerror (BIAS + 1) % 2 != 1
        lsr a
        bcs done
        jsr unpack
        #compare right
        bne next
done    rts
        .pend

; Deletes the datum that was found, if one was. Keeps acc.
delete  .proc
        ldx found
        cpx count
        bcs done
        jsr locate
        #copy source, target, 2
-       jsr skip
        bmi -
        dec count
-       lda (source),y          ; to the end of the room, which is simpler than finding the list's
        sta (target),y
        inc target
        bne +
        inc target + 1
+       inc source
        bne +
        inc source + 1
+       lda source
        cmp #<END
        lda source + 1
        sbc #>END
        bcc -
done    rts
        .pend
