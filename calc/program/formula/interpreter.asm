; Runs postfix steps on the stack of values.
;
; Calls of functions return through a stack of their own, so recursion costs none of the CPU's.

DEEPEST_CALL    = 40

key             #page_byte      ; the current step
count           #page_byte      ; of its values that are still to be taken
call_depth      #page_byte

        .section work_space
returns         .block
low             .fill DEEPEST_CALL
high            .fill DEEPEST_CALL
locals          .fill DEEPEST_CALL
                .bend
        .send

; A = the next byte of the steps. Keeps X and Y.
next_byte
position = * + 1
        lda @w 0
        inc position
        bne +
        inc position + 1
+       rts

; Runs the steps from `position` to their END. Their result becomes the current value.
run     .proc
next    jsr next_byte
        tax
        .cerror END != 0
        beq done
        stx key
        cpx #FIRST_KEY
        bcc +
        cpx #NEAR_LOCAL
        bcs short
        lda utility.key_step,x
        and #KIND_BITS
        adc #FIRST_KEY          ; the carry is clear
+       tay
        jsr dispatch
        jmp next
done    jmp values.pop

short   jsr short_step
        jmp next

dispatch
        lda high - 1,y
        pha
        lda low - 1,y
        pha
        rts

OWN     := {LEAVE: return, JUMP: jump, BRANCH: branch, BRANCH_ROUNDED: branch_rounded, LITERAL: literal}
OWN     ..= {FETCH: recall, LOCAL: local, BIND: bind_step, PAIR: pair_step, SHARE: share, INVOKE: invoke}
OF_KEYS = {CONSTANT: constant_step, UNARY: unary_step, BINARY: binary_step, LIST: list_step, METHOD: method}
ROUTINES = OWN[range(1, FIRST_KEY)] .. OF_KEYS[range(len(OF_KEYS))]
low     .byte <(ROUTINES - 1)   ; for RTS to go to
high    .byte >(ROUTINES - 1)
        .pend

; Forgets every call and method under way, and leaves the stack A slots high.
reset   .proc
        jsr values.cut
        lda #0
        sta call_depth
        sta complex_depth
        sta is_by_degrees
        jmp progress.start
        .pend

literal .proc
        .section screen_variables
mask    .byte ?
        .send

        ldy #0
-       tya
        and #7
        bne +
        jsr next_byte
        sta mask
+       lda #0
        lsr mask
        bcc +
        jsr next_byte
+       sta acc,y
        iny
        cpy #SIZE
        bcc -
        jmp values.push_real
        .pend

recall  .proc
        jsr next_byte
        sta pointer
        jsr next_byte
        sta pointer + 1
        jsr values.take
        jmp values.push
        .pend

; Runs the one-byte form A: a near local or a small whole number.
short_step .proc
        cmp #SMALL_WHOLE
        bcs whole_number
        sbc #NEAR_LOCAL - 1     ; the carry is clear
        bcs local.at_distance   ; always
whole_number
        php
        #load one
        plp
        beq +
        inc acc.high
+       jmp values.push_real
        .pend

; Pushes a local. Only on a keypad can x be entered where no method gives it a value.
local   .proc
        jsr next_byte
at_distance
        clc
        adc values.locals
        tax
        .cerror values.SLOTS != 128
        bmi +
        jsr values.fetch
        jmp values.push
+       #raise causes.NO_VARIABLE
        .pend

bind_step .proc
        jsr values.pop
        jmp values.bind
        .pend

branch_rounded .proc
        jsr values.pop
        lda acc.bound
        bne jump
        beq skip_address
        .pend

branch  .proc
        jsr values.pop_real
        lda acc.high
        beq jump
        #fall_into skip_address
        .pend

skip_address .proc
        jsr next_byte
        jmp next_byte
        .pend

jump    .proc
        jsr next_byte
        tax
        jsr next_byte
        #fall_into go_to
        .pend

; position = X (low) and A.
go_to   .proc
        stx position
        sta position + 1
        rts
        .pend

; The arguments become the innermost locals, the first of them last.
invoke  .proc
        jsr progress.count_run
        jsr next_byte
        sta count
        jsr next_byte
        pha
        jsr push_return
-       jsr bind_step
        dec count
        bne -
        pla
        tay
        ldx functions.low,y
        lda functions.high,y
        bne go_to               ; always
        .pend

return  .proc
        lda call_depth
        cmp complex_depth
        bne +
        jsr leave_complex
+       dec call_depth
        ldy call_depth
        lda returns.locals,y
        sta values.locals
        ldx returns.low,y
        lda returns.high,y
        bne go_to               ; always
        .pend

push_return .proc
        ldx call_depth
        cpx #DEEPEST_CALL
        bcc +
        jmp values.too_deep
+       inc call_depth
        lda position
        sta returns.low,x
        lda position + 1
        sta returns.high,x
        lda values.locals
        sta returns.locals,x
        rts
        .pend
