; table(F; a; b; step). No row is stored: a page's rows are calculated when it is shown, and the
; host asks for all of them in turn.

MOST_ROWS       = 1000
PAGE_ROWS       = 8             ; with a blank row after each
PAPER           = WHITE

        .virtual viewing.OWN
first_x         .dstruct Number
stride          .dstruct Number
last_row        .word ?
cursor_row      .word ?
row             .word ?         ; the current one
        .endv

run     .proc
        lda viewer.kind
        bne +
        jsr start
        jmp viewing.result
+       jsr act
        jmp viewing.result
        .pend

start   .proc
        jsr viewing.begin
        #do load(one)
        lda #3
        cmp formulas.operand_count
        beq +
        jsr formulas.run_operand
+       #do store(stride)
        bne +
        #raise causes.NO_STEP
+       lda #1
        jsr formulas.run_operand
        #do store(first_x)
        lda #2
        jsr formulas.run_operand
        #do minus(first_x), divide_by(stride)
        jsr math.floor_of
        jsr viewing.to_word
        bpl +
        #raise causes.WRONG_STEP
+       sty last_row
        sta last_row + 1
        cpy #<MOST_ROWS
        sbc #>MOST_ROWS
        bcc +
        #raise causes.TOO_MANY_ROWS

+       lda #0
        sta cursor_row
        sta cursor_row + 1
        ldx #viewer.TABLE
        #os.to_utility viewer.open
        ldx #PAPER
        jsr viewing.blank
        jsr draw_page
        jmp viewing.drop_value
        .pend

viewer  = utility.viewer

act     .proc
        ldx viewer.action
        cpx #viewer.READ_ROW
        beq show_row
        lda moves - 1,x
        cpx #viewer.POINT
        bne +
        lda cursor_row
        and #256 - PAGE_ROWS
        sta cursor_row
        lda os.pointer.half_row
        sec
        sbc #2 * viewer.FIRST_ROW
        lsr a
        lsr a

+       ldx #0                  ; the cursor moves by A, as far as the table goes
        ora #0
        bpl +
        dex
+       clc
        adc cursor_row
        tay
        txa
        adc cursor_row + 1
        bpl +
        lda #0
        tay
+       tax
        cpy last_row
        sbc last_row + 1
        bcc +
        ldy last_row
        ldx last_row + 1
+       sty cursor_row
        stx cursor_row + 1
        jsr draw_page
        #number.copy cursor_row, row, 2
        jmp show_row

BY_ACTION := {viewer.UP: -1, viewer.DOWN: 1, viewer.LEFT: -PAGE_ROWS, viewer.RIGHT: PAGE_ROWS}
BY_ACTION ..= {viewer.PAN_LEFT: -PAGE_ROWS, viewer.PAN_RIGHT: PAGE_ROWS, :0}
moves   .char BY_ACTION[range(1, viewer.READ_ROW)]
        .pend

; Calculates x afresh for each row, so that rounding errors do not add up.
show_row .proc
        ldy row
        lda row + 1
        jsr number.from_int16
        #do times(stride), plus(first_x), store(viewing.point_x)
        jmp viewing.show_point
        .pend

; Each row passes through the display, and is copied from there.
draw_page .proc
        #number.copy cursor_row, row, 2
        lda row
        and #256 - PAGE_ROWS
        sta row
next    lda last_row
        cmp row
        lda last_row + 1
        sbc row + 1
        php
        bcc +
        jsr show_row
+       ldx #PAPER
        lda row
        cmp cursor_row
        bne +
        ldx #os.FOCUS_COLOUR
+       and #PAGE_ROWS - 1
        asl a
        adc #KEYPAD_TOP
        jsr viewing.blank_row
        plp
        bcc +
        #os.to_utility viewer.copy_point
+       inc row
        lda row
        and #PAGE_ROWS - 1
        bne next
        rts
        .pend
