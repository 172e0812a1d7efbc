; Inside a quoting call, such as solve( or if(, the evaluator records a step wherever it would have
; calculated. That order is the postfix order.
; An operand is then a placeholder: a 0 that holds `mark`, the address after its last step. So
; whatever moves operands about, such as taking back an operator, moves the end of the record with
; them.

MARK            = number.Number.high + 3        ; where a float of 0 has bytes to spare
mark            = operand + MARK

        .section utility_page
quotes          .byte ?         ; how many quoting calls are open; 0 while the evaluator calculates
        .send

; Opens a quoting call. The outermost starts the recording.
open    .proc
        inc quotes
        lda quotes
        cmp #1
        bne done
        #zero_value operand
        jsr find_start
        stx mark
        sta mark + 1
done    rts
        .pend

; Closes a quoting call. The outermost runs its record, into `operand`.
close   .proc
        lda #formulas.END
        dec quotes
        bne open.done
        jsr emit
        #set stack.last_key, NONE       ; = has no operation to repeat
        #fall_into run
        .pend

; operand = what the record gives.
run     .proc
        jsr find_start
        jsr formulas.go_to
        lda stack.depth
        jsr formulas.reset
        jsr gates.run
        jsr operands.take_result
        jmp viewer.keep_answer
        .pend

; X (low) and A = the record's address, which is after the functions.
find_start .proc
        lda formulas.loaded
        clc
        adc #<formulas.steps
        tax
        lda formulas.loaded + 1
        adc #>formulas.steps
        rts
        .pend

; Empties the operand, so that its steps follow those of the top entry of the stack.
start_operand .proc
        ldx stack.depth
        dex
        jsr find_mark
        sta mark
        stx mark + 1
        rts
        .pend

; A (low) and X = the mark of the stack's entry at X.
find_mark .proc
        jsr formulas.values.locate
        ldy #MARK + 1
        lda (number.pointer),y
        tax
        dey
        lda (number.pointer),y
        rts
        .pend

; Appends a link, whose address is filled in later by `patch`.
emit_link .proc
        lda #0
        tax
        #fall_into emit_two
        .pend

; Appends A, and then X.
emit_two .proc
        jsr emit
        txa
        #fall_into emit
        .pend

; Appends the byte A. Keeps X and Y.
emit    .proc
LIMIT   = formulas.steps + formulas.STORE_SIZE
        pha
        lda mark
        sta place
        cmp #<LIMIT
        lda mark + 1
        sta place + 1
        sbc #>LIMIT
        bcs full
        pla
place   = * + 1
        sta @w 0
        inc mark
        bne +
        inc mark + 1
+       rts
full    #raise causes.STORE_FULL
        .pend

; Makes the link before the operand that has just been pushed lead to the mark.
patch   .proc
        ldx stack.depth
        dex
        dex
        jsr find_mark
        dex
        sta target
        stx target + 1
        ldy #256 - 2
        lda mark
        sta (target),y
        iny
        lda mark + 1
        sta (target),y
        rts
        .pend

; Appends a step that gives the number at `source`.
emit_literal .proc
        .section screen_variables
mask    .byte ?
        .send

        lda #formulas.LITERAL
        jsr emit
        ldy #0
next    tya
        pha
        lda #$80                ; drops out when eight bytes have been looked at
        sta mask
-       jsr read
        cmp #1
        ror mask
        bcc -
        lda mask
        jsr emit
        pla
        tay
-       jsr read
        beq +
        jsr emit
+       tya
        and #7
        bne -
        cpy #number.SIZE
        bcc next
        rts

; A and the flags = the byte at Y, or 0 past the end. Moves Y on.
read    lda #0
        cpy #number.SIZE
        bcs +
        lda (source),y
+       iny
        tax
        rts
        .pend

; Records the typed number. Its value must not depend on the modes of the moment, so it is parsed
; with all its digits, and an angle as degrees that a step then converts.
emit_typed .proc
        lda math.angle_unit
        pha
        #set math.angle_unit, math.DEGREES
        jsr gates.ask
        pla
        sta math.angle_unit
        jsr math.tidy
        #point source, math.result
        jsr emit_literal
        lda entry.notation
        cmp #entry.ANGLE
        bne +
        lda #KEY["arcdeg"]
        jmp emit
+       rts
        .pend
