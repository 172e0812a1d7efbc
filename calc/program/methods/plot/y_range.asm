; Chooses the range of y, from a sample in each column of cells.
;
; The range takes in each curve's highest and lowest point, climbed to from the best sample. A pole is
; known by its shape: F gains more in the last eighth of a pixel than in the seven before. On that side
; the range leaves the TRIMMED best samples out, and then grows by twice its height.

TRIMMED         = 7
UNUSED          = 2
NO_VALUE        = $80

marks   = formulas.values.slot_flags ; of each sample: UNUSED, NO_VALUE, or the sense that has used it
peak    = anchor
near    = half_pixel

        .section view_space
has_values      .byte ?
has_pole        .fill 2         ; for each sense
slot            .byte ?         ; of the current sample
chosen          .byte ?         ; and of the best
chosen_column   .byte ?
left_out        .byte ?
        .send

; Sets the carry, and keeps the old scale, if no curve has a value.
choose  .proc
        lda #0
        sta has_values
        sta has_pole
        sta has_pole + 1
        #do load(beyond), negate, store(top), store(depth)
        lda curves
        sta curve
next    dec curve
        bmi all_sampled
        lda #3                  ; if no sample has a value, those between them may
-       sta column
        jsr take_samples
        lda #climb.HIGHEST
        jsr pick_first
        bpl +
        lda column
        clc
        adc #3
        and #7
        cmp #3
        bne -
        beq next

+       inc has_values
        jsr extend
        lda #climb.LOWEST
        jsr pick_first
        jsr extend
        jmp next

all_sampled
        sec
        lda has_values
        bne set_scale
        rts
        .pend

; A tick's step is a whole number of rows, so that every label stands level with its tick.
set_scale .proc
        #do load(top), plus(depth), twos(1), store(spot), tens(8), size_versus(top)
        beq flat
        bpl add_room
flat    inc has_pole
        inc has_pole + 1
        #do load(top), magnitude, store(spot)
        bne add_room
        #do move(one, spot)
add_room
        lda has_pole
        beq +
        #do load(top), plus(spot), store(top)
+       lda has_pole + 1
        beq +
        #do load(depth), plus(spot), store(depth)

+       lda #CELLS_DOWN - 1
        jsr viewing.from_char
        #do store(spot), load(top), plus(depth), divide_by(spot), store(spot), plus(spot), plus(spot)
        jsr round_up
        #do store(y_step), divide_by(spot), minus(half), nearest_whole, store(spot)
        #do load(y_step), divide_by(spot), store(spot), twos(-4), store(half_pixel)
        #do load(top), minus(depth), halve, divide_by(spot), minus(half), nearest_whole, times(spot), store(anchor)
        clc
        rts
        .pend

; Puts the curve's samples on the stack of values, from `column` on. That comes round to where it was.
take_samples .proc
        lda formulas.base
        sta formulas.values.top
next    lda column
        jsr x_of_column
        jsr viewing.value_at
        lda #UNUSED
        bcc +
        jsr number.clear
        lda #NO_VALUE
+       pha
        jsr formulas.values.push_real
        pla
        sta marks,x
        jsr next_cell
        bcc next
        rts
        .pend

; Sets the carry after the last.
next_cell .proc
        lda column
        clc
        adc #8
        sta column
        rts
        .pend

; acc = the sample of `column`, with its slot in X. Returns its mark in A and the flags.
fetch   .proc
        lda column
        lsr a
        lsr a
        lsr a
        clc
        adc formulas.base
        tax
        jsr formulas.values.fetch
        lda marks,x
        rts
        .pend

; As `pick`, for the sense A.
pick_first .proc
        sta climb.sense
        #fall_into pick
        .pend

; best = the highest score of the samples that are left, and here = its x. Sets N if there is none.
pick    .proc
        lda #utility.NONE
        sta chosen
        jsr number.ignore_bounds
next    jsr fetch
        bmi skip
        cmp climb.sense
        beq skip
        stx slot
        jsr climb.judge
        bpl +
        bit chosen
        bpl skip
+       lda slot
        sta chosen
        #do move(spot, best)
        lda column
        sta chosen_column
skip    jsr next_cell
        bcc next
        jsr number.follow_bounds
        ldx chosen
        bmi done
        lda climb.sense
        sta marks,x
done    rts
        .pend

; Makes `top` take in the extreme near the chosen sample, and then exchanges it with `depth`.
extend  .proc
        lda chosen_column
        jsr x_of_column
        #do store(here), load(radius), twos(-4), store(reach)
        lda #9                  ; from 4 pixels to a 64th of one
        jsr climb.for_rounds
        #do move(best, peak), load(radius), twos(-10)
        jsr look_aside
        #do store(near), load(radius), twos(-7)
        jsr look_aside
        #do plus(peak), minus(near), minus(near)
        beq smooth
        bmi smooth

        ldx climb.sense
        inc has_pole,x
        #do move(near, best)
        lda #TRIMMED
        sta left_out
-       jsr pick
        dec left_out
        bne -
        #do move(best, peak)

smooth  #do load(peak), minus(top)
        bmi +
        #do load(peak), midpoint, store(top)
+       #do exchange(top, depth)
        rts

; acc = the better score at the reach acc.
look_aside
        #do store(reach), load(beyond), negate, store(best)
        jsr climb.look
        #do load(best)
        rts
        .pend

; Draws the first curve's samples as dots, to look at while the curves are worked out.
sketch  .proc
        ldx #7
-       lda dot,x
        sta tiles.SPARE_GLYPH,x
        dex
        bpl -
        lda inks
        sta viewing.ink
next    jsr fetch
        bmi skip
        jsr height_of
        jsr line_of
        bcs skip
        jsr locate
        lda #tiles.SPARE
        jsr viewing.put_cell
skip    jsr next_cell
        bcc next
        rts

dot     .byte 0, 0, 0, %00011000, %00011000, 0, 0, 0
        .pend
