; Draws the curves from left to right, with a value of each for every column of pixels.
;
; Two neighbours are joined halfway. Where the step between them is long or sudden, bisection first
; follows the larger half of it. If that soon halves, the curve is only steep. Otherwise it has a pole,
; a jump or the end of its domain there, and each side is drawn as far as bisection has followed it.

SHORT_STEP      = 3             ; in half pixels
LONG_STEP       = 24
FAR             = $ff           ; the distance between a height and no value

scrap           #page_byte
left_end        #page_byte              ; the heights on either side of the break
right_end       #page_byte
middle          #page_byte
        .section work_space
heights         .fill MOST_CURVES       ; at `column`
entries         .fill MOST_CURVES       ; where each comes into that column
slopes          .fill MOST_CURVES       ; the step before it
next_height     .byte ?
whole_step      .byte ?
left_place      .word ?
stride          .byte ?
        .send

; If the glyphs run out, it starts again and lets more patterns share one.
draw    .proc
        lda #0
again   sta tiles.tolerance
        jsr tiles.forget
        ldx curves
-       dex
        stx curve
        lda #0
        sta slopes,x
        sta column
        jsr height_in
        sta heights,x
        sta entries,x
        txa
        bne -

next    lda curves
        sta curve
-       dec curve
        jsr advance
        lda curve
        bne -
        lda column
        and #7
        cmp #7
        bcc +
        jsr tiles.put_strip
        bcs coarser
+       inc column
        bne next
        rts
coarser lda tiles.tolerance
        rol a
        ora #tiles.SLIGHT
        bcc again               ; always
        .pend

; A = the curve's height in the pixel column A, and X = `curve`.
height_in .proc
        ldy #MID_PIXEL
        #fall_into height_at
        .pend

; The same for Y 256ths into it.
height_at .proc
        jsr x_of_place
        jsr viewing.value_at
        lda #0
        bcs +
        jsr height_of
+       ldx curve
        rts
        .pend

; Draws the curve in `column`, which needs its height in the next column too.
advance .proc
        ldx curve
        lda heights,x
        sta left_end
        ldy column
        iny
        beq +
        tya
        jsr height_in
+       sta next_height
        sta right_end
        jsr find_ends

        ldx curve
        lda heights,x
        beq +
        jsr put_dot
        ldx curve
        lda entries,x
        jsr stroke
        lda left_end
        jsr stroke
+       ldx curve
        lda next_height
        sta heights,x
        lda right_end
        sta entries,x
        rts
        .pend

; Moves left_end and right_end to where the two columns' parts of the curve end. X is `curve`.
find_ends .proc
        lda next_height
        sec
        sbc left_end
        tay
        sec
        sbc slopes,x
        sta middle
        tya
        sta slopes,x
        jsr measure
        sta whole_step
        cmp #SHORT_STEP + 1
        bcc join
        cmp #LONG_STEP
        bcs bisect
        lda middle              ; how much the step has changed
        adc #SHORT_STEP
        cmp #2 * SHORT_STEP + 1
        bcs bisect

join    ldx curve
        lda heights,x
        clc
        adc next_height
        ror a
        sta left_end
        sta right_end
        rts

bisect  lda column
        sta left_place + 1
        lda #MID_PIXEL
        sta left_place
        lda #128
        sta stride
halve_it
        jsr find_middle
        jsr height_at
        sta middle
        ldy right_end
        jsr distance
        tax
        lda middle
        ldy left_end
        jsr distance
        stx scrap
        cmp scrap
        bcc go_right
        cpx #FAR                ; no value between two that have one
        beq broken
        lda middle
        sta right_end
        jmp +
go_right
        jsr find_middle
        sty left_place
        sta left_place + 1
        lda middle
        sta left_end
+       jsr measure
        asl a
        bcs +
        cmp whole_step
        bcc join
+       lsr stride
        lda stride
        lsr a                   ; a stride of 1 would lead to an even place
        bne halve_it
broken  ldx curve
        lda #0
        sta slopes,x
        rts

find_middle
        lda left_place
        clc
        adc stride
        tay
        lda left_place + 1
        adc #0
        rts
        .pend

; A = the distance between the two ends. Keeps X.
measure .proc
        lda left_end
        ldy right_end
        #fall_into distance
        .pend

; A = the distance between the heights A and Y. Keeps X.
distance .proc
        sty scrap
        cmp scrap
        beq subtract
        tay
        beq far
        ldy scrap
        beq far
subtract
        sec
        sbc scrap
        bcs +
        eor #$ff
        adc #1
+       rts
far     lda #FAR
        rts
        .pend

; Draws from the curve's height to the height A. Of two strokes that meet, only one has the pixel there.
stroke  .proc
        ldx curve
        ldy heights,x
        cmp heights,x
        bcc +
        tay
        lda heights,x
+       iny
        sty scrap
        lsr scrap
        lsr a
        adc #0
-       cmp scrap
        bcs put_dot.done
        pha
        asl a
        jsr put_dot
        pla
        clc
        adc #1
        bne -                   ; always
        .pend

; Draws the curve at the height A, if the window has it.
put_dot .proc
        jsr line_of
        bcs done
        tay
        lda column
        and #7
        tax
        lda masks,x
        ora strip,y
        sta strip,y
        tya
        lsr a
        lsr a
        lsr a
        tay
        ldx curve
        lda inks,x
        sta strip_inks,y
done    rts
        .pend

masks   .byte $80 >> range(8)
