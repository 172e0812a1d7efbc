; Runs postfix steps on the stack of values.
;
; Calls of functions return through a stack of their own, so recursion costs none of the CPU's.

DEEPEST_CALL    = 40

        .section screen_variables
key             .byte ?         ; the step in hand
count           .byte ?         ; of its values that are still to be taken
call_depth      .byte ?
        .send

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

; acc = the value of the steps from `position` to their END.
run     .proc
next    jsr next_byte
        tax
        .cerror END != 0
        beq done
        stx key
        cpx #FIRST_KEY
        bcc +
        lda utility.key_step,x
        and #KIND_BITS
+       tay
        lda #0
        sta values.varies
        jsr dispatch
        jmp next
done    jmp values.pop

dispatch
        lda high - 1,y
        pha
        lda low - 1,y
        pha
        rts

BY_KIND := {LEAVE: return, JUMP: jump, BRANCH: branch, LITERAL: literal, FETCH: fetch, LOCAL: local}
BY_KIND ..= {SHARE: share, INVOKE: invoke, CONSTANT: constant_step, UNARY: unary_step, BINARY: binary_step}
BY_KIND ..= {LIST: list_step, METHOD: method}
ROUTINES = BY_KIND[range(1, len(BY_KIND) + 1)]
low     .byte <(ROUTINES - 1)   ; for RTS to go to
high    .byte >(ROUTINES - 1)
        .pend

; Forgets every call and method under way, and leaves the stack A slots high.
reset   .proc
        sta values.top
        lda #values.SLOTS
        sta values.locals
        lda #0
        sta call_depth
        sta is_by_degrees
        jmp progress.start
        .pend

share   .proc
        jsr values.pop_right
        dex
        jsr values.fetch_left
        ldx #utility.KEY["*"]
        bne apply               ; always
        .pend

binary_step .proc
        jsr values.pop_right
        jsr values.pop_left
        jmp constant_step
        .pend

unary_step .proc
        jsr values.pop_right
        #fall_into constant_step
        .pend

constant_step .proc
        ldx key
        #fall_into apply
        .pend

; Pushes what the math routine of the key numbered X gives.
apply   .proc
        lda values.varies
        beq +
        lda math.angle_unit
        cmp #math.RADIANS
        beq +
        lda utility.key_step,x
        and #utility.ANGULAR_BIT
        beq +
        sta is_by_degrees
+       jsr choose_routine
        jsr math.calculate
        jmp values.push
        .pend

; math.formula = the argument of the key numbered X.
choose_routine .proc
        lda utility.key_argument_low,x
        sta math.formula
        lda utility.key_argument_high,x
        sta math.formula + 1
        rts
        .pend

; The key's routine measures a column of the values.
list_step .proc
        jsr next_byte
        sta count
        lda values.top
        sec
        sbc count
        sta values.top
        tax
        #point math.formula, math.statistics.start_column
-       txa
        pha
        jsr values.fetch_right
        jsr math.calculate
        #point math.formula, math.statistics.add_to_column
        pla
        tax
        inx
        dec count
        bne -
        beq constant_step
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
        jmp values.push
        .pend

fetch   .proc
        jsr next_byte
        sta pointer
        jsr next_byte
        sta pointer + 1
        ldy #SIZE - 1
-       lda (pointer),y
        sta acc,y
        dey
        bpl -
        jmp values.push
        .pend

; Only a keypad can put x where no method gives it a value.
local   .proc
        jsr next_byte
        clc
        adc values.locals
        tax
        .cerror values.SLOTS != 128
        bmi +
        jsr values.fetch_acc
        jmp values.push
+       #raise causes.NO_VARIABLE
        .pend

branch  .proc
        jsr values.pop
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

-       lda #0
        sta values.varies
        jsr values.pop
        jsr values.bind
        dec count
        bne -

        pla
        tay
        ldx functions.low,y
        lda functions.high,y
        bne go_to               ; always
        .pend

return  .proc
        dec call_depth
        ldy call_depth
        lda returns.locals,y
        sta values.locals
        ldx returns.low,y
        lda returns.high,y
        bne go_to               ; always
        .pend
