; The evaluator's operator stack: operators, signs, functions and open parentheses wait here for
; their right sides.
; The newest operator is held beside the stack until its right side begins. Popping leaves the
; entries as they were, so a held operator can be taken back, with all the operations that it
; carried out. An entry's left side is in the slot of the same number in formulas.values.

CAPACITY        = 96
MOST_GROUPS     = 64            ; parentheses, inside which nothing more can wait

        .section utility_space
levels          .fill CAPACITY
keys            .fill CAPACITY
percent_states  .fill CAPACITY                  ; of an operator: percent.state of its left side
argument_counts = percent_states                ; of a call: how many it has so far
operand_before  .dstruct formulas.Value
last_right_side .dstruct formulas.Value
        .send

        .section utility_page
depth           .byte ?
open_groups     .byte ?
        .send

        .section utility_page
last_key        .byte ?                         ; the last operation carried out, for = to repeat
        .send

        .section variables
held_key        .byte ?
held_level      .byte ?
depth_before    .byte ?
state_before    .byte ?

left_slot       .byte ?                         ; that math.left came from
left_flags      .byte ?
        .send

; Ends the operand, and holds the operator numbered X.
hold    .proc
        stx held_key
        ldy key_class,x
        lda class_level,y
        sta held_level
        jsr operands.finish
        lda held_level
        cmp #EXPONENT
        bne +
        jsr expression.enclose_negative
+       jsr expression.remember
        lda depth
        sta depth_before
        lda percent.state
        sta state_before
        #rush_value operand, operand_before

        lda #SUM
        cmp held_level
        bcs +
        jsr percent.go_on
+       lda held_level
        cmp #EXPONENT
        beq +
        jsr carry_out
+       ldx held_key
        jsr expression.add_operator
        #set phase, OPERATOR_HELD
        #fall_into find_room
        .pend

; X = the free place on the stack. Raises TOO_DEEP if there is none. The upper slots are the twins of
; the lower, and so are free only while every value is real. Keeps A and Y.
find_room .proc
        ldx open_groups
        cpx #MOST_GROUPS
        bcs full
        ldx depth
        cpx #formulas.values.TWIN - 1
        bcc done
        cpx #CAPACITY
        bcs full
        pha
        txa
        jsr formulas.values.cut
        ldx depth
        #test_real operand
        ora formulas.values.reserved
        bne full
        pla
done    rts
full    #raise causes.TOO_DEEP
        .pend

; Undoes `hold`.
take_back .proc
        lda depth_before
        sta depth
        lda state_before
        sta percent.state
        #copy_value operand_before, operand
        #set phase, COMPUTED
        jmp expression.go_back
        .pend

push_held .proc
        lda held_level
        ldy held_key
        #fall_into push
        .pend

; Pushes an entry of level A for the key numbered Y, with the operand as its left side. Its text starts
; where the operand's does.
push    .proc
        jsr find_room
        sta levels,x
        tya
        sta keys,x
        lda percent.state
        sta percent_states,x
        inc depth
        jsr expression.push_mark
        #fall_into store_left
        .pend

; The left side of the entry at X = operand. Keeps X.
store_left .proc
        jsr formulas.values.locate
        .for index in range(number.SIZE - 1, -1, -1)    ; unrolled, as every operator comes this way
        lda operand.real + index
        sta (number.pointer),y
        dey
        .next
        #test_real operand
        beq +
        jsr formulas.values.locate_twin
-       lda operand.imaginary,y
        sta (number.pointer),y
        dey
        bpl -
        lda #formulas.values.IS_COMPLEX
+       sta formulas.values.slot_flags,x
        rts
        .pend

; Pops the top entry, whose text then counts to the operand's. Leaves its place in X.
pop     .proc
        dec depth
        ldx depth
        jmp expression.pop_mark
        .pend

; Makes the operand the left side of the next operation, which has no entry.
make_left .proc
        jsr find_free_slot
        jsr store_left
        #fall_into fetch_left
        .pend

; Makes the left side of the entry at X that of the next operation. Keeps X.
fetch_left .proc
        stx left_slot
        lda formulas.values.slot_flags,x
        sta left_flags
        jmp formulas.values.fetch_left
        .pend

; X = the first slot that no entry has, or could have again by `take_back`.
find_free_slot .proc
        ldx depth
        cpx depth_before
        bcs +
        ldx depth_before
+       rts
        .pend

; Looks past the signs on top of the stack.
; Returns in X the depth without them, and in A the level below them, NONE at the bottom.
below_signs .proc
        ldx depth
        inx
-       dex
        beq bottom
        lda levels - 1,x
        cmp #NEGATION
        beq -
        rts
bottom  lda #NONE
        rts
        .pend

; Carries out the signs on top of the stack, into `operand`.
apply_signs .proc
        jsr below_signs
        cpx depth
        beq done
        jsr pop
        ldx #KEY["neg"]
        jsr operands.apply
        jmp apply_signs
done    rts
        .pend

; Carries out the waiting operators of level A and above, into `operand`.
carry_out .proc
        .section variables
lowest  .byte ?
        .send

        sta lowest
next    ldx depth
        beq done
        lda levels - 1,x
        cmp lowest
        bcc done
        jsr pop
        lda levels,x
        cmp #NEGATION
        beq negate

        jsr percent.combine
        jsr fetch_left
        jsr remember_operation
        ldx last_key
        jsr operands.apply
        jmp next

negate  ldx #KEY["neg"]
        jsr operands.apply
        jmp next
done    rts
        .pend

; Keeps the operation of the entry at X, for = to repeat.
remember_operation .proc
        lda keys,x
        sta last_key
        #rush_value operand, last_right_side
        rts
        .pend
