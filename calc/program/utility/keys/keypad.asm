; The shifts and the cursor, which choose other keys.

HOME    = KEYS[KEY["5"]].button

        .section variables
shifts  .byte ?                 ; SECOND and HYP, for one key
cursor  .byte ?                 ; a button; NONE until a cursor key is pressed
lit     .byte ?                 ; the button of the last key, or NONE
        .send

shift   .proc
        lda shifts
        eor key_argument_low,x
        sta shifts
        rts
        .pend

; X = the key that the shifts make of the key numbered X. Only a button's unshifted key changes.
apply_shifts .proc
        ldy key_button,x
        bmi done
        txa
        cmp key_by_place,y
        bne done
        tya
        jmp key_on
done    rts
        .pend

; X = the key that the button A shows.
key_on  .proc
        ora shifts
        tay
        ldx key_by_place,y
        rts
        .pend

; The argument holds the steps down and to the right. The cursor wraps round at the edges.
move    .proc
        lda cursor
        bpl +
        #set cursor, HOME
        rts
+       clc
        adc key_argument_low,x
        eor cursor              ; keep the column of that sum, and the old row
        and #%000111
        eor cursor
        clc
        adc key_argument_high,x
        and #BUTTON_COUNT - 1
        sta cursor
        rts
        .pend

; Unless the cursor shows, a space does nothing: people type them between numbers.
push    .proc
        lda cursor
        bmi +
        jsr key_on
        jmp press
+       rts
        .pend
