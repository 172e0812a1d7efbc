; Adding data, and taking them out again. Each formula gives `right` back.

        .section measure_variables
direction       .byte ?                 ; bit 7 while a datum is being taken out
column_size     .byte ?                 ; how many operands of a call are in `column`
has_lost        .byte ?                 ; not 0 if that has left fewer than nine digits of a total
distance        .dstruct Number         ; of the last value from its column's origin
        .send

add_value .proc
        jsr as_lone_value
        jmp add_datum
        .pend

as_lone_value .proc
        #copy right, left
        #load one
        rts
        .pend

add_pair .proc
        #load two
        #fall_into add_datum
        .pend

; Adds `left`, and `right` as its y if acc is 2.
add_datum .proc
        jsr add_to_totals
        jsr listed.append
        jmp note_change
        .pend

add_to_totals .proc
        #take left                      ; an oversize one raises its error before anything changes
        #take right
        #store saved.newest_parts
        #copy left, saved.newest_x
        #copy right, saved.newest_y
        jsr keep_totals
        lda totals.across.count
        bne +
        jsr empty_extremes
+       jsr add_to_extremes
        lda #0
        ldx saved.newest_parts
        jmp count_datum
        .pend

remove_value .proc
        jsr as_lone_value
        jmp remove_datum
        .pend

remove_pair .proc
        #load two
        #fall_into remove_datum
        .pend

; The opposite. Raises ILLEGAL_QUANTITY for a datum that is not among the data. Where the list lacks some,
; only the totals can tell, and they also refuse one so far out that the others were rounded away.
remove_datum .proc
        .section measure_variables
parts   .byte ?                         ; the exponent byte of 1 or 2
        .send

        lda acc.high
        sta parts
        jsr listed.find
        jsr from_totals
        jmp listed.delete

from_totals
        lda parts
        cmp saved.newest_parts
        bne older
        #load left
        #compare saved.newest_x
        bne older
        #load right
        #compare saved.newest_y
        bne older
        jsr restore_totals
        jmp forget_newest

older   jsr listed.is_whole
        bne by_totals
        ldx listed.found
        cpx listed.count
        bcs refuse
        jmp count_again

by_totals
        #load right
        #load totals.across.count
        #minus totals.up.count
        lda acc.high                    ; how many data there are of this kind
        ldx parts
        cpx #BIAS + 1
        beq +
        lda totals.up.count
+       tax
        beq refuse
        jsr is_within_extremes
        bmi refuse
        jsr forget_newest
        jsr keep_totals
        jsr remove_from_extremes
        lda #$80
        ldx parts
        jsr count_datum
        lda totals.across.count
        beq erase_data
        lda has_lost
        beq note_change
        jsr is_all_at_origin
        beq note_change
        jsr restore_totals
        #raise causes.DATA_LOST
refuse  #raise causes.NO_SUCH_DATUM

; Sets Z if every datum is the first, so that totals of 0 are right.
is_all_at_origin
        #load totals.lowest
        #compare totals.across.origin
        bne +
        #load totals.highest
        jsr change_sign
        #compare totals.across.origin
+       rts
        .pend

keep_totals .proc
        #copy_block totals, saved.earlier
        rts
        .pend

restore_totals .proc
        #copy_block saved.earlier, totals
        rts
        .pend

; Makes the totals anew from the list, without the datum that was found.
count_again .proc
        jsr erase_totals
        ldx #0
-       txa
        pha
        cpx listed.found
        beq +
        jsr listed.fetch
        jsr add_to_totals
+       pla
        tax
        inx
        cpx listed.count
        bcc -
        ldx listed.found
        jsr listed.fetch
        jmp note_change
        .pend

erase_data .proc
        lda #0
        sta listed.count
        #fall_into erase_totals
        .pend

erase_totals .proc
        lda #0
        ldx #size(totals)
-       sta totals - 1,x
        dex
        bne -
        #fall_into forget_newest
        .pend

forget_newest .proc
        jsr clear
        #store saved.newest_parts
        #fall_into note_change
        .pend

note_change .proc
        inc revision
        #load right
        rts
        .pend

; Counts `left` in the direction A, and `right` too if X is the exponent byte of 2.
count_datum .proc
        .section measure_variables
distance_across .dstruct Number
        .send

        sta direction
        lda #0
        sta has_lost
        txa
        pha
        jsr choose_across
        #load left
        jsr count_value
        #copy column, totals.across, size(column)
        pla
        cmp #BIAS + 1
        beq note_change

        #copy distance, distance_across
        jsr choose_up
        #load right
        jsr count_value
        #copy column, totals.up, size(column)
        #load distance
        #times distance_across
        #with accumulate, totals.products
        jmp note_change
        .pend

; Counts acc in `column`.
count_value .proc
        lda column.count
        bne +
        #store distance
        jsr drop_bound
        #store column.origin
        #load distance
+       #minus column.origin
        jsr tidy
        #store distance
        #with accumulate, column.sum
        #load distance
        jsr times_itself
        lda acc.bound
        ora column.squares.bound
        pha
        #with accumulate, column.squares
        pla
        beq counted
        lda acc.high
        beq +
        lda acc.bound
        cmp #BIAS - 30
        bcc counted
+       inc has_lost
counted
        #load one
        lda #<column.count
        ldy #>column.count
        #fall_into accumulate
        .pend

; Adds acc to the total at A and Y, or subtracts it.
accumulate .proc
        .section measure_variables
total   .addr ?
        .send

        sta total
        sty total + 1
        jsr take_from
        lda direction
        jsr change_sign_if
        jsr add_other
        jsr tidy
        lda total
        ldy total + 1
        jmp store_at
        .pend

choose_across .proc
        #copy totals.across, column, size(column)
        rts
        .pend

choose_up .proc
        #copy totals.up, column, size(column)
        rts
        .pend

; These two collect a call's operands in `column` alone.
start_column .proc
        lda #0
        sta direction
        sta column_size
        ldx #size(column) - 1
-       sta column,x
        dex
        bpl -
        #fall_into add_to_column
        .pend

add_to_column .proc
        inc column_size
        #load right
        jsr count_value
        jmp clear
        .pend
