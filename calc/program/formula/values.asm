; The stack of values, which the evaluator and the interpreter share. Operands grow from the first
; slot upwards. Locals, which are parameters and methods' variables, grow from the last downwards.

SLOTS           = 128
SLOT_SIZE       = 16

        .cerror SIZE > SLOT_SIZE, "a number must fit a slot"

        .section work_space
slots           .fill SLOTS * SLOT_SIZE
notes           .fill SLOTS     ; what `varies` was for each
        .send

        .section os_page
top             .byte ?         ; the first free slot
locals          .byte ?         ; the innermost's slot
varies          .byte ?         ; not 0 if the value in hand depends on a method's variable
        .send

; Points `pointer` to the slot X, and Y to its number's last byte. Keeps X.
locate  .proc
        txa
        asl a
        asl a
        asl a
        asl a
        clc
        adc #<slots
        sta pointer
        php
        txa
        lsr a
        lsr a
        lsr a
        lsr a
        plp
        adc #>slots
        sta pointer + 1
        ldy #SIZE - 1
        rts
        .pend

; The body of a routine that copies the slot X to a number, and adds its note to `varies`. Keeps X.
read    .macro number
        jsr locate
-       lda (pointer),y
        sta \number,y
        dey
        bpl -
        jmp take_note
        .endm

pop_left        jsr drop
fetch_left      #read math.left
pop_right       jsr drop
fetch_right     #read math.right
pop             jsr drop
fetch_acc       #read acc

take_note .proc
        lda notes,x
        ora varies
        sta varies
        rts
        .pend

; Returns the slot that this frees in X.
drop    .proc
        dec top
        ldx top
        rts
        .pend

; Makes acc the innermost local.
bind    .proc
        dec locals
        ldx locals
        bpl write               ; always
        .pend

push    .proc
        ldx top
        inc top
        #fall_into write
        .pend

; The slot X = acc, with `varies` as its note.
write   .proc
        jsr check_room
        jsr locate
-       lda acc,y
        sta (pointer),y
        dey
        bpl -
        lda varies
        sta notes,x
        rts
        .pend

check_room .proc
        lda locals
        cmp top
        bcc too_deep
        rts
        .pend

too_deep .proc
        #raise causes.TOO_DEEP
        .pend
