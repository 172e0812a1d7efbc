; The rows under the display: the value in three bases on the Programmer page, and the count, mean
; and deviation on the Statistics page. Both are slow to work out, so they are redrawn only when
; they change.

TOP             = cell(READOUT_TOP, 0)
MIDDLE          = COLUMNS / 2


        .section screen_variables
is_shown        .byte ?         ; 1 or 0
shown           .fill number.SIZE
shown_modes     .fill len(MODES)
is_parsing      .byte ?         ; it stays set if that raised an error
        .send

MODES   = [math.word_size, display_length, math.arithmetic, math.statistics.revision]

; Shows `line` in a field.
put     .macro name
        ldx #fields.\name - fields
        jsr put_field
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
        #ask math.statistics.show_count
        jsr compose
        #put count
        #ask math.statistics.show_mean
        jsr compose
        #put mean
        #ask math.statistics.show_deviation
        jsr compose
        #put deviation
        rts

compose bcs +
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
        #ask math.print_bits
        bcc show_whole
        bcs dashes

lacking #set is_shown, 0
dashes  jsr compose_dash
        #put hex
        #put decimal
        jmp bit_row.erase
done    rts
        .pend

show_whole .proc
        jsr bit_row.draw
        jsr recall
        jsr notations.hexadecimal
        #put hex
        jsr recall
        jsr notations.every_digit
        #put decimal
        rts

recall  #copy_number shown, math.right
        #set formats.is_grouping, 0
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
        #test_real operand
        bne lacking
        #copy_number operand, math.right
check   jmp gates.prepare_to_show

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

; Fills the field at X with its label and `line`. The label gives way to a long text.
put_field .proc
        .section screen_variables
spare   .byte ?                 ; the field's cells that stay blank
        .send

        lda fields + Field.width,x
        sta spare
        clc
        adc fields + Field.first,x
        tay
        lda #" "
-       dey
        sta TOP,y
        dec spare
        bne -

        lda fields + Field.width,x
        sec
        sbc line.length
        sta spare
        sbc fields + Field.label_length,x
        php
        bcc +
        sta spare
+       lda spare
        and fields + Field.is_to_right,x
        clc
        adc fields + Field.first,x
        tay
        plp
        bcc text
-       lda fields + size(Field),x
        beq text
        sta TOP,y
        iny
        inx
        bne -

text    ldx #0
-       lda line.text,x
        beq done
        sta TOP,y
        iny
        inx
        bne -
done    rts
        .pend

Field   .struct                 ; its label follows
first           .byte ?         ; as an offset from TOP
width           .byte ?
is_to_right     .byte ?         ; $ff or 0
label_length    .byte ?
        .ends

field   .macro label, row, first, last
        .byte \row * COLUMNS + \first, \last + 1 - (\first), \last == TEXT_WIDTH ? $ff : 0, len(\label) + 1
        .null \label, " "
        .endm

; The middle row stays blank, or the lines would touch.
fields  .block
hex             #field "hex", 0, TEXT_LEFT, MIDDLE - 3
decimal         #field "dec", 0, MIDDLE - 1, TEXT_WIDTH
count           #field "count", 0, TEXT_LEFT, TEXT_WIDTH - more_digits.WIDTH
mean            #field "mean", 2, TEXT_LEFT, MIDDLE - 1
deviation       #field "sdev", 2, MIDDLE + 1, TEXT_WIDTH
        .bend

bit_row .binclude "bit_row.asm"
