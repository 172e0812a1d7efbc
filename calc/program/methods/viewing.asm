; What plots and tables share. Each stays on show in the keypad's place, with its state in the frame.
; For each action on it the Utility runs the record again, and the method then goes on from that state.

viewer  = utility.viewer

        .virtual formulas.scratch
point_x         .dstruct Number
point_y         .dstruct Number         ; the method's result, which = takes
OWN
        .endv

; More variables share the buffer of a typed number, since typing ends the view. The rest are in
; work_space.
        .virtual math.text
        .dsection view_space
        .cerror * > math.text + size(math.text), "no room for the view's variables"
        .endv

curve   = formulas.chosen

; Makes sure that the call is the whole calculation, whose record can be run again.
begin   .proc
        ldx formulas.method_depth
        dex
        txa
        ora formulas.call_depth
        bne +
        lda utility.calls.opener
        cmp utility.rpn.ceiling
        beq drop_value
+       #raise causes.NOT_ALONE
        .pend

drop_value .proc
        #do zero, store(point_y)
        sta viewer.has_value
        rts
        .pend

; Gives the result without warnings: they were about single points, and have been shown with them.
result  .proc
        lda #0
        sta errors.warning
        #do load(point_y)
        rts
        .pend

; acc = F(acc). Sets the carry instead, with the cause in A, if that gives nothing to show.
value_at .proc
        jsr formulas.try
        bcs done
        lda acc.bound
        cmp #number.OVERSIZE
        lda #causes.TOO_LARGE
        bcs done
        jsr number.settle_digits
        lda #causes.NO_DIGIT
done    rts
        .pend

; Works out point_y from point_x, and shows both. Sets the carry if there is no value.
show_point .proc
        lda #0
        sta errors.warning
        #do load(point_x)
        jsr value_at
        bcs show_failure
        #do store(point_y)
        lda #1
        sta viewer.has_value
        lda #0
        jsr show
        clc
        rts
        .pend

; Shows the error with the cause A in place of y.
show_failure .proc
        jsr show
        jsr drop_value
        sec
        rts
        .pend

show    .proc
        #os.to_utility viewer.show_point
        rts
        .pend

; acc = A, with its sign.
from_char .proc
        tay
        asl a
        lda #0
        sbc #0
        eor #$ff
        jmp number.from_int16
        .pend

; A (high) and Y = the whole number nearest to acc, or one of a size from 2048 up. Sets N by it.
to_word .proc
        jsr number.estimate
        lda #number.BIAS + 12
        cmp FAC_EXPONENT
        bcs +
        sta FAC_EXPONENT
+       jsr number.rom.round_nearest
        jsr number.rom.to_int16
        ora #0
        rts
        .pend

; Blanks all the view's rows, in the colour X.
blank   .proc
        lda #KEYPAD_END - 1
-       pha
        jsr blank_row
        ldx ink
        pla
        sec
        sbc #1
        cmp #viewer.FIRST_ROW
        bcs -
        rts
        .pend

; Blanks the row A, in the colour X. Leaves `target` at its start.
blank_row .proc
        stx ink
        ldy #0
        jsr os.locate
        ldy #COLUMNS - 1
-       lda #" "
        jsr put_cell
        dey
        bpl -
        rts
        .pend

        .section view_space
ink     .byte ?
        .send

; Writes the code A, in the colour `ink`, Y cells after `target`. Keeps X and Y.
put_cell .proc
        sta (target),y
        jsr other_half
        lda ink
        sta (target),y
        #fall_into other_half
        .pend

; Takes `target` from the screen to its colours, or back.
other_half .proc
        lda target + 1
        eor #>(COLOUR_RAM ^ SCREEN)
        sta target + 1
        rts
        .pend
