; plot(F; G; H; a; b), in a window of 256 by 112 pixels.
;
; A place across is a signed 16-bit share of `radius` from `centre`, so its upper byte counts pixels. A
; height is a byte that counts half pixels downwards, with a margin above and below; 0 is no value.

CELLS_ACROSS    = 32
CELLS_DOWN      = 14
LINES           = CELLS_DOWN * 8
ANCHOR_ROW      = 7
MID_LINE        = 3             ; of a cell: that of a label's middle
HEIGHT_MARGIN   = 16
MID_PIXEL       = 127           ; a place's lower byte. Being odd, it keeps bisection off round numbers
CURVE_COLOURS   = [YELLOW, CYAN, LIGHT_RED]
MOST_CURVES     = len(CURVE_COLOURS)

viewer  = utility.viewer
point_x = viewing.point_x
point_y = viewing.point_y
curve   = viewing.curve

        .virtual viewing.OWN
centre          .dstruct Number
radius          .dstruct Number
anchor          .dstruct Number         ; y at the middle line of ANCHOR_ROW
half_pixel      .dstruct Number         ; of y
y_step          .dstruct Number         ; between its ticks
top             .dstruct Number         ; of the range of y
depth           .dstruct Number         ; minus its bottom
here            .dstruct Number         ; see climb.asm
reach           .dstruct Number
best            .dstruct Number
spot            .dstruct Number
strip           .fill LINES + 8         ; the pixels of a column of cells, and of the ticks under it
strip_inks      .fill CELLS_DOWN + 1
FRAME_END
        .endv
        .cerror FRAME_END > formulas.scratch + formulas.SCRATCH_SIZE, "a plot's state must fit the frame"

column          #page_byte              ; of pixels
curves          #page_byte
margin          #page_byte              ; the window's first column on the screen
traced          #page_byte              ; one of them

run     .proc
        lda viewer.kind
        bne +
        jsr start
        jmp viewing.result
+       jsr trace.act
        jmp viewing.result
        .pend

start   .proc
        jsr viewing.begin
        ldx formulas.operand_count
        dex
        txa
        dex
        stx curves
        jsr formulas.run_operand
        #do store(here)
        lda curves
        jsr formulas.run_operand
        #do plus(here), halve, midpoint, store(centre), store(point_x), minus(here), magnitude
        jsr set_radius
        bcc +
        #raise causes.EQUAL_ENDS

+       lda #0
        sta traced
        sta trace.cursor.code
        jsr y_range.choose
        bcc +
        #raise causes.NO_CURVE
+       ldx #viewer.PLOT
        #os.to_utility viewer.open
        #fall_into draw
        .pend

draw    .proc
        jsr axes.draw
        lda #0
        sta column
        jsr y_range.sketch
        jsr lines.draw
        jmp axes.label_y        ; again, since a long label lies over the window
        .pend

; radius = acc. Sets the carry instead if labels of nine digits could not tell the ends apart.
set_radius .proc
        #do midpoint, store(spot), tens(8), size_versus(centre)
        sec
        beq done
        bmi done
        #do move(spot, radius)
        clc
done    rts
        .pend

; acc = x in the middle of the pixel column A.
x_of_column .proc
        ldy #MID_PIXEL
        #fall_into x_of_place
        .pend

; The same for Y 256ths into it.
x_of_place .proc
        eor #$80
        jsr number.from_int16
        jsr number.ignore_bounds
        #do times(radius), twos(-15), plus(centre), midpoint
        jmp number.follow_bounds
        .pend

; A = the pixel column of x = acc. Sets the carry if that is outside the window, whose ends count to it.
column_of .proc
        #do minus(centre), divide_by(radius), twos(7)
        jsr viewing.to_word
        tax
        tya
        clc
        adc #128
        tay
        txa
        adc #0
        beq inside
        cmp #1
        bne outside
        dey
        cpy #$ff
        bne outside
inside  tya
        clc
        rts
outside sec
        rts
        .pend

; A = the height of y = acc.
height_of .proc
LEAST   = HEIGHT_MARGIN - 4
MOST    = HEIGHT_MARGIN + 2 * LINES + 4
        jsr number.ignore_bounds
        #do minus(anchor), divide_by(half_pixel), negate
        jsr number.follow_bounds
        jsr viewing.to_word
        tax
        tya
        clc
        adc #HEIGHT_MARGIN + 2 * (ANCHOR_ROW * 8 + MID_LINE) + 1
        tay
        txa
        adc #0
        bmi above
        bne below
        tya
        cmp #LEAST
        bcc above
        cmp #MOST
        bcc done
below   lda #MOST
done    rts
above   lda #LEAST
        rts
        .pend

; A = the line of the height A. Sets the carry if that is outside the window.
line_of .proc
        lsr a
        sec
        sbc #HEIGHT_MARGIN / 2
        cmp #LINES
        rts
        .pend

; Points `target` to the start of the screen row of the line A, and Y to the cell of `column`.
locate  .proc
        lsr a
        lsr a
        lsr a
        clc
        adc #viewer.FIRST_ROW
        ldy margin
        jsr os.locate
        lda column
        lsr a
        lsr a
        lsr a
        tay
        rts
        .pend

; acc = the least number above it that is 1, 2 or 5 times a power of ten.
round_up .proc
        jsr number.drop_bound
        jsr number.decimal.write_nine
        lda #2
        ldx number.decimal.digits
        cpx #"2"
        bcc +
        lda #5
        cpx #"5"
        bcc +
        asl a
+       jsr viewing.from_char
        lda number.decimal.exponent
        ldy number.decimal.exponent + 1
        jmp number.add_to_exponent
        .pend

inks    .byte CURVE_COLOURS

climb   .binclude "climb.asm"
y_range .binclude "y_range.asm"
axes    .binclude "axes.asm"
lines   .binclude "lines.asm"
tiles   .binclude "tiles.asm"
trace   .binclude "trace.asm"
seek    .binclude "seek.asm"
