; The line above the panel: the modes, memory, open parentheses, shifts and a key that waits.

TITLE   = "c64calc"
SHIFTS  = "2nd hyp "
WIDTH   = TEXT_WIDTH - len(SHIFTS) - len(TITLE)
SHIFTS_LEFT = TEXT_LEFT + WIDTH
TITLE_LEFT  = SHIFTS_LEFT + len(SHIFTS)

; Its left part depends on these bytes alone.
SOURCES = [math.angle_unit, display_format, decimals, display_length, math.arithmetic, memory, stack.open_groups, awaiting]

        .section variables
shown           .fill len(SOURCES)
shown_shifts    .byte ?
        .send

draw_first .proc
        ldx #len(TITLE) - 1
-       lda title,x
        sta cell(STATUS_ROW, TITLE_LEFT),x
        dex
        bpl -
        #paint cell(STATUS_ROW, TEXT_LEFT), WIDTH, WHITE
        #paint cell(STATUS_ROW, SHIFTS_LEFT), len(SHIFTS), KEYS[KEY["2nd"]].colour
        #paint cell(STATUS_ROW, TITLE_LEFT), len(TITLE), LIGHT_BLUE
        jmp draw
title   .text TITLE
        .pend

update  .proc
        lda keypad.shifts
        cmp shown_shifts
        beq +
        jsr draw_shifts
+
        .for index in range(len(SOURCES))
        lda SOURCES[index]
        cmp shown + index
        bne draw
        .next
        rts
        .pend

draw    .proc
        .for index in range(len(SOURCES))
        lda SOURCES[index]
        sta shown + index
        .next
        jsr compose

        ldx #WIDTH - 1
        lda #" "
-       sta cell(STATUS_ROW, TEXT_LEFT),x
        dex
        bpl -
        ldx line.length
-       lda line.text - 1,x
        sta cell(STATUS_ROW, TEXT_LEFT - 1),x
        dex
        bne -
        rts
        .pend

draw_shifts .proc
        sta shown_shifts
        ldx #len(SHIFTS) - 1
-       ldy text,x
        lda shown_by,x
        and shown_shifts
        bne +
        ldy #" "
+       tya
        sta cell(STATUS_ROW, SHIFTS_LEFT),x
        dex
        bpl -
        rts

text            .text SHIFTS
shown_by        .byte [SECOND] x 4, [HYP] x 4
        .pend

compose .proc
        jsr line.erase
        ldy math.angle_unit
        ldx angle_keys,y
        jsr line.add_name
        ldy display_format
        ldx format_keys,y
        jsr add_key
        lda display_format
        cmp #FIX
        bcc +
        jsr add_blank
        lda decimals
        jsr line.add_digit

+       lda display_length
        beq +
        ldx #KEY["long"]
        jsr add_key
+       lda math.arithmetic
        beq +
        ldx #KEY["basic"]
        jsr add_key

+       lda memory
        beq +
        jsr add_blank
        lda #"M"
        jsr line.add

+       lda stack.open_groups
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

angle_keys      .byte KEY[{math.DEGREES: "deg", math.RADIANS: "rad", math.GRADS: "grad"}[range(3)]]
format_keys     .byte KEY[{NORM: "norm", RAW: "raw", FIX: "fix", SCI: "sci", ENG: "eng"}[range(5)]]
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
