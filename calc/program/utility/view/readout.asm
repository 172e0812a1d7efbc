; The rows under the display: the value in three bases on the Programmer page, and the count, mean and
; deviation on the Statistics page. Both are slow to work out, so they are kept while they hold.

TOP             = cell(READOUT_TOP, 0)
LABEL_WIDTH     = 3             ; of a base's

        .section screen_variables
is_shown        .byte ?         ; 1 or 0
shown           .fill number.SIZE
shown_modes     .fill len(MODES)
is_parsing      .byte ?         ; it stays set if that raised an error
        .send

MODES   = [math.word_size, display_length, math.arithmetic, math.statistics.revision]

; Shows `line` on a row.
put     .macro row, label
        ldx #\row
        ldy #labels.\label - labels
        jsr put_labelled
        .endm

lay_out .proc
        #set is_shown, 0
        lda keypad.page
        beq done
        #paint TOP, COLUMNS, READOUT_ROWS, READOUT_COLOUR
done    rts
        .pend

update  .proc
        lda keypad.page
        cmp #PROGRAMMER
        beq show_bases
        bcs +
        rts
+       jsr is_up_to_date
        bne show_measures
        rts
        .pend

show_measures .proc
        #point math.formula, math.statistics.show_count
        jsr compose
        #put 0, count
        #point math.formula, math.statistics.show_mean
        jsr compose
        #put 1, mean
        #point math.formula, math.statistics.show_deviation
        jsr compose
        #put 2, deviation
        rts

compose jsr gates.ask
        bcs +
        jmp formats.in_full
+       jmp compose_dash
        .pend

show_bases .proc
        jsr find_value
        bcs lacking
        ldx #number.SIZE - 1
-       lda math.right,x
        cmp shown,x
        beq +
        sta shown,x
        #set is_shown, 0
+       dex
        bpl -
        jsr is_up_to_date
        beq done
        #point math.formula, math.print_bits
        jsr gates.ask
        bcc show_whole
        bcs dashes

lacking #set is_shown, 0
dashes  jsr compose_dash
        #put 0, hex
        #put 1, decimal
        #put 2, bits
done    rts
        .pend

; More than 32 bits take two rows, and then hex and decimal share the first.
show_whole .proc
        jsr recall
        jsr notations.hexadecimal
        #put 0, hex
        jsr recall
        jsr notations.every_digit
        #put 1, decimal
        jsr recall
        inc formats.is_grouping
        jsr notations.binary_digits
        lda line.length
        cmp #COLUMNS + 1
        bcc +
        jsr share_first_row
+       #put 2, bits
        rts

recall  #copy_number shown, math.right
        #set formats.is_grouping, 0
        rts
        .pend

; Moves the hex to the left of the first row, and the decimal up beside it.
share_first_row .proc
        ldy #LABEL_WIDTH
-       iny
        lda TOP,y
        cmp #" "
        beq -
        ldx #TEXT_LEFT
-       lda TOP,y
        sta TOP,x
        inx
        iny
        cpy #COLUMNS
        bcc -
-       lda TOP + COLUMNS,x
        sta TOP,x
        inx
        cpx #COLUMNS
        bcc -
        lda #" "
-       sta TOP + COLUMNS - 1,x
        dex
        bne -
        rts
        .pend

; math.right = the number on the display, even one that is being typed. Sets the carry if there is none.
find_value .proc
        lda error
        ora is_parsing
        bne lacking
        lda phase
        cmp #TYPING
        beq parse
        #copy_number operand, math.right
check   lda math.right.noise
        cmp #number.OVERSIZE
        beq lacking
        clc
        rts

parse   inc is_parsing
        inc functions.is_previewing
        jsr entry.choose_parser
        jsr gates.calculate
        dec functions.is_previewing
        dec is_parsing
        #copy_number math.result, math.right
        jmp check

lacking #set is_parsing, 0
        sec
        rts
        .pend

; Sets Z if what is shown still holds in the present modes, and notes that it will.
is_up_to_date .proc
        ldy is_shown
        #notice_changes MODES, shown_modes
        #set is_shown, 1
        cpy #1
        rts
        .pend

compose_dash .proc
        jsr line.erase
        lda #"-"
        jmp line.add
        .pend

; Fills the row X with `line`, and the label at Y if that leaves room for it.
put_labelled .proc
        lda row_ends,x
        pha
        tax
        tya
        pha
        ldy #COLUMNS
        lda #" "
-       sta TOP,x
        dex
        dey
        bne -

        pla
        tay
        lda line.length
        cmp #TEXT_WIDTH - LABEL_WIDTH
        bcs text
-       lda labels,y
        beq text
        inx
        sta TOP + TEXT_LEFT,x
        iny
        bne -

text    pla                     ; like the display's, a long one runs to the edges and into the row above
        tax
        ldy line.length
        cpy #TEXT_WIDTH + 1
        bcs +
        dex
+
-       lda line.text - 1,y
        sta TOP,x
        dex
        dey
        bne -
        rts

row_ends .byte range(1, READOUT_ROWS + 1) * COLUMNS - 1
        .pend

labels  .block
hex     .null "hex"
decimal .null "dec"
bits    .null "bin"
count   .null "count"
mean    .null "mean"
deviation .null "sdev"
        .bend
