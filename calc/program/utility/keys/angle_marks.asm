; Typing an angle in degrees, minutes and seconds: 12°30'36".

text    = entry.text

; After anything but a typed number, it turns that many degrees into the unit in use.
degrees .proc
        lda phase
        cmp #TYPING
        bne convert
        lda entry.notation
        bne refused
        lda #"E"
        jsr entry.find
        bcs convert
        lda #math.DEGREE_MARK
        bne append_mark

convert jsr operands.finish
        lda #math.DEGREE_MARK
        jsr expression.add
        jmp functions.apply
        .pend

; The argument is the mark, which must follow a digit and no smaller part.
smaller .proc
        lda phase
        cmp #TYPING
        bne refused
        lda entry.notation
        cmp #entry.PREFIXED
        beq refused
        ldx entry.length
        lda text - 1,x
        jsr is_mark
        beq refused
        lda #"E"
        jsr entry.find
        bcs refused
        ldx pressed
        lda key_argument_low,x
        jsr entry.find
        bcs refused
        #fall_into append_mark
        .pend

append_mark .proc
        jsr entry.append
        #fall_into note_marks
        .pend

; The text is an angle as long as it has a mark.
note_marks .proc
        jsr find_last_part
        txa
        beq +
        lda #entry.ANGLE
+       sta entry.notation
        rts
        .pend

refused jmp refuse

; Appends the digit or point A. Only the last part has a point, and minutes and seconds stay below 60.
character .proc
        pha
        jsr find_last_part
        lda text - 1,x
        cmp #math.SECOND_MARK
        beq refuse_it
        stx part
        lda #"."
        jsr entry.find
        bcc is_whole
        cpx part
        bcc refuse_it
        pla
        cmp #"."
        beq refused
        jmp entry.append

is_whole
        pla
        cmp #"."
        beq append
        ldx part
        ldy text,x
        beq append
        cpy #"6"
        bcs refused
        ldy text + 1,x
        bne refused
append  jmp entry.append

refuse_it
        pla
        jmp refuse

        .section variables
part    .byte ?
        .send
        .pend

; X = the place after the last mark, or 0.
find_last_part .proc
        ldx entry.length
-       lda text - 1,x
        jsr is_mark
        beq +
        dex
        bne -
+       rts
        .pend

; Sets Z if A is a mark.
is_mark .proc
        cmp #math.DEGREE_MARK
        beq +
        cmp #math.MINUTE_MARK
        beq +
        cmp #math.SECOND_MARK
+       rts
        .pend
