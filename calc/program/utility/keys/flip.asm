; A click on a bit of the Programmer page flips it, in the number on the display.

        .section variables
clicked .byte ?                 ; the bit's number
        .send

; A click counts when it is released on the bit where it began.
on_pointer .proc
        jsr readout.bit_row.find_pointed
        bcs done
        ldx os.pointer.change
        beq done
        bmi released
        sta clicked
done    rts

released
        cmp clicked
        bne done
        lda #KEY["flip"]
        jmp gates.choose
        .pend

press   .proc
        jsr operands.finish
        ldx pressed
        jsr operands.apply
        jsr operands.replace
        #set phase, COMPUTED
        jmp values.write
        .pend

        .section seen_by_math
change  .proc
        .with number
        #load math.right
        .endwith
        jsr math.to_word
        lda clicked
        and #7
        tay
        lda clicked
        lsr a
        lsr a
        lsr a
        tax
        lda number.integer.value,x
        eor masks,y
        sta number.integer.value,x
        jmp number.from_bits

masks   .byte 1 << range(8)
        .pend
        .send
