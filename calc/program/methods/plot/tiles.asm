; Turns a strip of pixels into cells. The upper half of the character set holds one glyph for each
; pattern that occurs, since a bitmap would take 8 KB.
;
; A busy plot has more patterns than that, and then similar ones share a glyph. Each pixel in which they
; differ costs 1, and STRAY more if the other pattern has none beside it.

STRAY           = 31
SLIGHT          = 11            ; the first tolerance after 0; the next is STRAY
SPARE           = 255           ; the code of the sketch's dot, and then of the cursor
SPARE_GLYPH     = CHARACTER_SET + SPARE * 8
AXIS_COLOUR     = GREY
TICK_LENGTH     = 4

weight          #page_byte
differing       #page_byte
budget          #page_byte      ; the cost that the current glyph must stay under to be the best
        .section work_space
next_code       .byte ?         ; the first without a glyph
line            .byte ?         ; the first of the current cell
tolerance       .byte ?         ; the most that a shared glyph may cost
best_code       .byte ?
best_cost       .byte ?
        .send

forget  .proc
        lda #FIRST_FREE_CODE
        sta next_code
        #fall_into clear_strip
        .pend

clear_strip .proc
        ldx #size(strip) + size(strip_inks)
        lda #0
-       sta strip - 1,x
        dex
        bne -
        clc
        rts
        .pend

; Sets the carry if the glyphs have run out.
put_strip .proc
        jsr locate
        jsr add_tick
        lda #0
next    sta line
        jsr locate
        lda line
        lsr a
        lsr a
        lsr a
        tax
        lda strip_inks,x
        bne +
        jsr add_marks           ; a cell has one colour, so beside a curve they would look like a part of it
        lda #AXIS_COLOUR
+       sta viewing.ink
        tya
        pha
        dec CPU_PORT            ; the KERNAL hides the glyphs
        jsr find_code
        inc CPU_PORT
        pla
        tay
        cpx #SPARE
        bcs done
        txa
        jsr viewing.put_cell
        lda line
        adc #8
        cmp #size(strip)
        bcc next
        bcs clear_strip         ; always
done    rts
        .pend

; The cell under the window, in the column Y, is part of the frame, so its ticks are the pixels that are off.
add_tick .proc
        ldx #7
-       lda #0
        cpx #TICK_LENGTH
        bcs +
        lda axes.tick_masks,y
+       eor #$ff
        sta strip + LINES,x
        dex
        bpl -
        lda #PANEL_COLOUR
        sta strip_inks + CELLS_DOWN
        rts
        .pend

; Adds the axes, the ticks of y and a dot where two ticks' lines cross, to the cell in the row X and the
; column Y. Keeps Y.
add_marks .proc
        lda axes.row_marks,x
        ldx line
        cmp #0
        beq y_axis
        cmp #$ff
        beq +
        cpy #0
        beq +
        lda #0
+       ora axes.tick_masks,y
        sta strip + MID_LINE,x

y_axis  cpy axes.axis_cell
        bne done
-       lda axes.tick_masks,y
        ora strip,x
        sta strip,x
        inx
        txa
        and #7
        bne -
done    rts
        .pend

; X = the code of the best glyph for the cell at `line`, which is a new one if need be, or SPARE.
find_code .proc
        lda #<strip
        clc
        adc line
        sta number.pointer
        lda #>strip
        adc #0
        sta number.pointer + 1
        ldx tolerance
        lda viewing.ink         ; axes and ticks are always exact
        cmp #AXIS_COLOUR
        bcc +
        ldx #0
        .cerror any(CURVE_COLOURS >= AXIS_COLOUR) || PANEL_COLOUR < AXIS_COLOUR
+       inx
        stx best_cost
        lda next_code
        sta best_code

        ldx #FIRST_FREE_CODE - 1
next    inx
        txa
        jsr find_glyph
        cpx next_code
        beq scanned
        jsr compare
        bcc next
        stx best_code
        lda best_cost
        clc
        sbc budget
        sta best_cost
        bne next
        rts

scanned cpx best_code
        bne done
        inc next_code
-       lda (number.pointer),y
        sta (source),y
        dey
        bpl -
done    ldx best_code
        rts
        .pend

; A = the pixels of the line Y that are set in a pattern, or beside one that is.
spread  .macro pattern
        lda (\pattern),y
        asl a
        sta weight
        lda (\pattern),y
        lsr a
        ora weight
        ora (\pattern),y
        dey
        bmi +
        ora (\pattern),y
+       iny
        iny
        cpy #8
        beq +
        ora (\pattern),y
+       dey
        .endm

; Sets the carry if the glyph at `source` costs less than the best so far. Keeps X.
compare .proc
        lda best_cost
        sta budget
        dec budget
next    lda (source),y
        eor (number.pointer),y
        beq same
        sta differing
        lda budget              ; most glyphs fail here
        cmp #1
        bcc done
        lda differing
        pha
        #spread source
        pha
        #spread number.pointer
        sta weight
        pla
        and weight
        eor #$ff
        and differing
        sta differing
        lda #STRAY
        jsr charge
        pla
        bcc done
        sta differing
        lda #1
        jsr charge
        bcc done
same    dey
        bpl next
        sec
done    rts
        .pend

; Takes A off the budget for each bit of `differing`. Clears the carry if it runs out.
charge  .proc
        sta weight
        lda budget
-       lsr differing
        bcc +
        sbc weight
        bcc done
+       pha
        lda differing
        cmp #1
        pla
        bcs -
        sta budget
        sec
done    rts
        .pend

; Points `source` to the glyph of the code A, and Y to its last byte. Keeps X.
find_glyph .proc
        ldy #>CHARACTER_SET >> 3
        sty source + 1
        .rept 3
        asl a
        rol source + 1
        .next
        sta source
        ldy #7
        rts
        .pend
