; The least and the greatest values. A few of each are kept, so that one can be taken out again.
; `lowest` has the least in rising order, and `highest` the same for the negated values. Sentinels
; fill the other places: far above any number if there is no such datum, and far below if it is not
; known.

        .section measure_variables
sought  .dstruct Number
end     .byte ?                         ; of its list
        .send

        .section math_page
place   .byte ?                         ; from totals.lowest
        .send

LIST_SIZE = EXTREMES * SIZE
lists   = totals.lowest

vacant  #exact 1, 2000
unknown #exact -1, 2000

empty_extremes .proc
        ldy #2 * LIST_SIZE
-       ldx #SIZE
fill    lda vacant - 1,x
        sta lists - 1,y
        dey
        dex
        bne fill
        tya
        bne -
        rts
        .pend

; The body of a routine that does something with `left` in both lists.
in_both_lists .macro action
        jsr seek_lowest
        jsr \action
        jsr seek_highest
        jmp \action
        .endm

add_to_extremes         #in_both_lists insert
remove_from_extremes    #in_both_lists delete

; Sets N if `left` is below the least value or above the greatest.
is_within_extremes .proc
        jsr seek_lowest
        jsr compare_with_place
        bmi +
        jsr seek_highest
        jmp compare_with_place
+       rts
        .pend

seek_lowest .proc
        #load left
        lda #0
        beq seek_highest.seek
        .pend

seek_highest .proc
        #load left
        jsr change_sign
        lda #LIST_SIZE
seek    sta place
        clc
        adc #LIST_SIZE
        sta end
        jsr tidy
        #store sought
        rts
        .pend

; Sets the flags by `sought` less the number at `place`.
compare_with_place .proc
        #load sought
        jsr locate_place
        jsr take_from
        jmp difference_sign
        .pend

; Returns its address in A and Y.
locate_place .proc
        lda place
        clc
        adc #<lists
        ldy #>lists
        bcc +
        iny
+       rts
        .pend

; Sets Z if `place` has then left its list.
next_place .proc
        lda place
        clc
        adc #SIZE
        sta place
        cmp end
        rts
        .pend

; Inserts a value in order. Where two values' bounds overlap, both places get a bound that covers
; either.
insert  .proc
next    jsr compare_with_place
        bmi found
        bne +
        jsr swap
        #load sought
        jsr widen
        #store sought
        jsr locate_place
        jsr store_at
+       jsr next_place
        bne next
        rts

found   ldx place                       ; each number from here on moves down a place
        ldy #0
-       lda lists,x
        pha
        lda sought,y
        sta lists,x
        pla
        sta sought,y
        inx
        iny
        cpy #SIZE
        bne -
        jsr next_place
        bne found
        rts
        .pend

delete  .proc
-       jsr compare_with_place
        beq found
        jsr next_place
        bne -
        rts

found   ldx place
        jsr next_place
        beq at_end
-       lda lists + SIZE,x
        sta lists,x
        inx
        cpx place
        bne -
        beq found

at_end  ldy #0                          ; unless the list held all the data, the next is not known
        lda lists + Number.exponent + 1,x
        cmp vacant + Number.exponent + 1
        beq +
-       lda unknown,y
        sta lists,x
        inx
        iny
        cpy #SIZE
        bne -
+       rts
        .pend

least   .proc
        #load totals.lowest
        #fall_into check_extreme
        .pend

; Raises ILLEGAL_QUANTITY if there are no data, or if too many extremes have been taken out.
check_extreme .proc
        lda totals.across.count
        beq too_few_data
        lda acc.exponent + 1
        cmp unknown + Number.exponent + 1
        beq refuse
        rts
refuse  #raise causes.DATA_LOST
        .pend

too_few_data #raise causes.FEW_DATA

greatest .proc
        #load totals.highest
        jsr change_sign
        jmp check_extreme
        .pend
