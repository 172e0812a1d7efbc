; The calculation so far, as a formula: 2 * 9 sqrt leaves "2*sqrt(9)".
;
; Marks are places in the text. They tell a function where its operand starts.

CAPACITY        = 255
DROPPED         = 64            ; what a full expression loses of its start
DOTS            = 2             ; which then take its place

; The text has nine digits of a value, and this bit marks its last character.
ENDS_VALUE      = $80

        .section variables
is_closed       .byte ?         ; it ends in =, and stays only until the next calculation
has_grown       .byte ?         ; not 0 if text was added since it was last drawn
marks           .block
length          .byte ?
operand         .byte ?         ; where the operand's text starts
length_before   .byte ?         ; both as they were before the held operator
operand_before  .byte ?
waiting         .fill stack.CAPACITY    ; where the text of each entry's left side starts
        .bend
        .send

        .section utility_space
text            .fill CAPACITY
        .send

erase   .proc
        lda #0
        sta marks.length
        sta marks.operand
        sta is_closed
        sta errors.warning      ; which lasts as long as the calculation's text
        rts
        .pend

; Takes the operand's text away, for another's.
drop_operand .proc
        lda is_closed
        bne erase
        lda marks.operand
        sta marks.length
        rts
        .pend

; Gives the stack's entry at X all the text since the operand's start.
push_mark .proc
        lda marks.operand
        sta marks.waiting,x
        #fall_into start_operand
        .pend

start_operand .proc
        lda marks.length
        sta marks.operand
        rts
        .pend

pop_mark .proc
        lda marks.waiting,x
        sta marks.operand
        rts
        .pend

remember .proc
        lda marks.length
        sta marks.length_before
        lda marks.operand
        sta marks.operand_before
        rts
        .pend

go_back .proc
        lda marks.length_before
        sta marks.length
        lda marks.operand_before
        sta marks.operand
        rts
        .pend

; Appends the character A, and returns its place in X. Keeps Y.
add     .proc
        ldx marks.length
        cpx #CAPACITY
        bcc +
        jsr make_room
+       sta text,x
        sta has_grown
        inc marks.length
        rts
        .pend

; Appends the operand's value.
add_operand .proc
        #test_real operand
        bne +
real    #number.rush operand.real, math.right, number.SIZE
        jmp add_value

+       lda #"("
        jsr add
        jsr real
        lda operand.imaginary.high
        beq +
        lda operand.imaginary.high + 1
        bmi ++
+       lda #"+"
        jsr add
+       #copy_number operand.imaginary, math.right
        jsr add_value
        lda #"i"
        jsr add
        lda #")"
        jmp add
        .pend

; Appends the value of math.right, whatever the display's format.
add_value .proc
        jsr keep_value
        jsr formats.in_full
        #point source, line.text
        jsr add_text
        lda text,x
        ora #ENDS_VALUE
        sta text,x
        rts
        .pend

; The host watches for this call, and saves all the digits of math.right. The C64 itself needs only
; the text.
        .section seen_by_rom
keep_value
        rts
        .send

; Appends the operator numbered X, between blanks if it is a word.
add_operator .proc
        jsr line.find_name
        ldy #1
        lda (source),y
        beq add_text
        lda #" "
        jsr add
        jsr add_text
        lda #" "
        jmp add
        .pend

add_given_name .proc
        #point source, given_name
        jmp add_text
        .pend

; Appends the name of the key numbered X.
add_name .proc
        jsr line.find_name
        #fall_into add_text
        .pend

; Appends the NUL-ended text at `source`.
add_text .proc
        ldy #0
-       lda (source),y
        beq +
        jsr add
        iny
        bne -
+       rts
        .pend

; Puts a negative base in parentheses, so that (-2)^2 does not read as -(2^2).
enclose_negative .proc
        ldx marks.operand
        lda text,x
        cmp #"-"
        beq enclose
        rts
        .pend

; Puts the operand's text in parentheses.
enclose .proc
        lda #")"
        jsr add
        lda #"("
        #fall_into prefix
        .pend

; Puts the character A before the operand's text, as part of it. Keeps Y.
prefix  .proc
        pha
        jsr add
        cpx marks.operand
        beq +
-       lda text - 1,x
        sta text,x
        dex
        cpx marks.operand
        bne -
+       pla
        sta text,x
        rts
        .pend

; Puts the name of the key numbered X before the operand's text.
prefix_name .proc
        jsr line.find_name
        ldy #0
-       iny
        lda (source),y
        bne -
-       dey
        lda (source),y
        jsr prefix
        tya
        bne -
        rts
        .pend

; Drops the oldest text, and moves every mark along. Returns the length in X; keeps A and Y.
make_room .proc
        pha
KEPT    = CAPACITY - DROPPED
        ldx #256 - KEPT + DOTS
-       lda text + CAPACITY - 256,x
        sta text + KEPT - 256,x
        inx
        bne -
        lda #"."
        sta text
        sta text + 1

        ldx #size(marks) - 1
-       lda marks,x
        cmp #DROPPED + DOTS
        bcs +
        lda #DROPPED + DOTS
+       sec
        sbc #DROPPED
        sta marks,x
        dex
        bpl -
        ldx marks.length
        pla
        rts
        .pend
