; The top line of the panel: the modes, memory, the count of data, open parentheses, a key that
; waits, and the shifts.

SHIFTS          = " 2nd hyp"
SHIFTS_LEFT     = TEXT_LEFT + TEXT_WIDTH - len(SHIFTS)
ALWAYS_SHOWN    = 2             ; of the settings; the others show unless they are 0

; But for the shifts, it depends on these bytes alone.
SOURCES := settings.VARIABLES_OF[:settings.ON_STATUS_LINE, 1]
SOURCES ..= [decimals, memory.real.high, memory.imaginary.high, math.statistics.revision, stack.open_groups, awaiting, rpn.ceiling]

        .section screen_variables
is_shown        .byte ?         ; 1 or 0
shown           .fill len(SOURCES)
shown_shifts    .byte ?
        .send

        .section utility_space
under_shifts    .fill len(SHIFTS)
        .send

update  .proc
        ldy is_shown
        #notice_changes SOURCES, shown
        tya
        beq draw
        lda keypad.shifts
        cmp shown_shifts
        bne draw_shifts
        rts
        .pend

draw_shifts .proc
        lda keypad.shifts
        sta shown_shifts
        jsr locate
        ldy #SHIFTS_LEFT + len(SHIFTS) - 1
-       ldx text - SHIFTS_LEFT,y
        lda shown_by - SHIFTS_LEFT,y
        and shown_shifts
        bne +
        ldx under_shifts - SHIFTS_LEFT,y
+       txa
        sta (target),y
        dey
        cpy #SHIFTS_LEFT
        bcs -
        rts

text            .text SHIFTS
shown_by        .byte [SECOND] x 4, [HYP] x 4
        .pend

; A line that is too long loses its start, since a key that waits matters most.
draw    .proc
        #set is_shown, 1
        jsr compose
        jsr locate

        lda line.length
        sec
        sbc #COLUMNS
        bcs +
        lda #0
+       tax
        ldy #0
-       lda line.text,x
        bne +
        dex
        lda #" "
+       sta (target),y
        inx
        iny
        cpy #COLUMNS
        bcc -

        ldy #SHIFTS_LEFT + len(SHIFTS) - 1
-       lda (target),y
        sta under_shifts - SHIFTS_LEFT,y
        dey
        cpy #SHIFTS_LEFT
        bcs -
        jmp draw_shifts
        .pend

; Points `target` to the line, which is the one above the expression, unless that is under the display.
locate  .proc
        lda panel.expression_row
        bpl +
        lda #0
+       clc
        adc #<(panel.TOP - COLUMNS)
        sta target
        #set target + 1, >panel.TOP
        rts
        .pend

compose .proc
        .section screen_variables
setting .byte ?
        .send

        jsr line.erase
        ldy #0
next    sty setting
        jsr settings.key_in_force
        cpy #ALWAYS_SHOWN
        bcc +
        tay
        beq skip
+       ldy key_class,x
        lda class_digits,y
        pha
        jsr add_key
        pla
        beq skip
        jsr add_blank
        lda decimals
        jsr line.add_digit
skip    ldy setting
        iny
        cpy #settings.ON_STATUS_LINE
        bcc next

        lda rpn.ceiling           ; its mode is the last, so its height follows that
        sbc #rpn.BOTTOM         ; the carry is set
        bcc +
        pha
        lda #":"
        jsr line.add
        pla
        ldy #1
        jsr line.add_number
+
        lda memory.real.high
        ora memory.imaginary.high
        beq +
        jsr add_blank
        lda #"M"
        jsr line.add

+       jsr add_count
        lda stack.open_groups
        beq +
        ldx #KEY["("]
        jsr add_key
        lda stack.open_groups
        ldy #1
        jsr line.add_number

+       ldx awaiting
        cpx #NONE
        beq +
        jsr add_key
        lda #"?"
        jmp line.add
+       rts
        .pend

; Appends the count of data, if there are any.
add_count .proc
        lda math.statistics.totals.across.count
        bne +
        rts
+       #ask math.statistics.show_count
        #point source, text
        jsr line.add_text
        jsr gates.print_nine
        #set formats.is_grouping, 0
        jmp formats.add_whole
text    .null " n="
        .pend

; Appends a blank and the name of the key numbered X.
add_key .proc
        jsr line.find_name
        jsr add_blank
        jmp line.add_text
        .pend

add_blank .proc
        lda #" "
        jmp line.add
        .pend
