; What a method, such as the solver, is given: its operands as formulas, and a frame for its
; variables. A method inside another moves that one's frame to the stack of values, and back.
;
; A method's routine leaves its answer in acc. The routines here may change everything of the
; number's and the math's. Error estimates need bounds, so methods never use BASIC's arithmetic.

FRAME_SLOTS     = 22
FRAME_SIZE      = FRAME_SLOTS * values.SLOT_SIZE
STACK_RESERVE   = 112           ; of the CPU's stack, for a method, a math routine, the IRQ and FACSTR

method_depth    #page_byte
        .section screen_variables
is_by_degrees   .byte ?         ; not 0 if an angle that depends on a variable was not in radians
        .send

        .section work_space
frame
operands        .addr ?         ; the link before the first
last_link       .addr ?         ; which is 0
base            .byte ?         ; the stack's height, with any outer frame
operand_count   .byte ?
chosen          .byte ?         ; the operand that `evaluate` runs
runs            .word ?         ; how often it has been run
SCRATCH_SIZE    = FRAME_SIZE - (* - frame)
scratch         .fill SCRATCH_SIZE
        .send

; The step of the method numbered X.
method  .proc
        jsr choose_routine
        jsr enter
        lda math.arithmetic
        pha
        lda #math.PRECISE
        sta math.arithmetic
        #catch call
        tay
        pla
        sta math.arithmetic
        bcs failed
        beq +
        jsr keep_known_digits

+       ldx last_link
        lda last_link + 1
        jsr go_to
        jsr skip_address
        jsr leave
        lda method_depth
        bne varying
        lda is_by_degrees       ; only now, since a method drops the warnings of its trial runs
        beq +
        #warn causes.NOT_RADIANS
+       jmp values.push_real
varying lda #values.VARIES      ; as far as the outer method can tell
        sta values.flags
        jmp values.push

failed  tya
        pha
        jsr leave
        pla
        jmp errors.raise_cause

call    jmp (math.formula)
        .pend

; Rounds acc to the digits that its error bound supports, since BASIC's arithmetic will drop the
; bound.
keep_known_digits .proc
FLOAT_DIGITS = 11
        jsr demand_digit
        jsr count_known
        bmi zero
        beq zero
        cmp #FLOAT_DIGITS
        bcs done
        clc
        sbc first_power
        tax                     ; how many known digits follow the coefficient's point
        lda acc.exponent + 1
        pha
        lda acc.exponent
        pha
        txa
        pha
        ldx #0
        stx acc.exponent
        stx acc.exponent + 1
        jsr times_ten_to
        jsr nearest_whole
        pla
        jsr negate_byte
        jsr times_ten_to
        pla
        tax
        pla
        tay
        txa
        jmp add_to_exponent
zero    jmp clear
done    rts
        .pend

; Starts a frame for the operands at `position`.
enter   .proc
        tsx
        cpx #STACK_RESERVE
        bcs +
        jmp values.too_deep
+       lda method_depth
        beq fill
        ldx values.top
        txa
        clc
        adc #FRAME_SLOTS
        sta values.top
        jsr values.check_room
        jsr exchange_frame

fill    inc method_depth
        lda values.top
        sta base
        #copy position, operands, 2
        lda #0
        sta chosen
        sta runs
        sta runs + 1
        ldy #$ff
-       iny
        #copy position, last_link, 2
        jsr jump
        tax
        bne -
        sty operand_count
        rts
        .pend

; Ends the innermost method. Keeps acc.
leave   .proc
        lda base
        dec method_depth
        beq done
        sec
        sbc #FRAME_SLOTS
        sta values.top
        tax
        bpl exchange_frame      ; always
done    sta values.top
        rts
        .pend

; Exchanges the frame with the slots from X on, in two halves that Y can reach.
exchange_frame .proc
        #point source, frame
        jsr one_half
        #point source, frame + FRAME_SIZE / 2
one_half
        jsr values.locate
        txa
        pha
        ldy #FRAME_SIZE / 2
-       dey
        lda (source),y
        tax
        lda (pointer),y
        sta (source),y
        txa
        sta (pointer),y
        tya
        bne -
        pla
        clc
        adc #FRAME_SLOTS / 2
        tax
        rts
        .pend

; position = the steps of the operand numbered A.
find_operand .proc
        tay
        ldx operands
        lda operands + 1
        jsr go_to
-       dey
        bmi +
        jsr jump
        jmp -
+       jmp skip_address
        .pend

; acc = the operand numbered A, which must be real, and in which the method's variable is not bound.
run_operand .proc
        jsr find_operand
        jsr run
        ldx values.top
        jmp values.demand_real
        .pend

; A and the flags = 1 or -1 if the operand numbered A is inf or -inf, and otherwise 0.
test_infinite .proc
        jsr find_operand
        jsr next_byte
        cmp #utility.KEY["inf"]
        bne finite
        lda #-1
-       eor #-1 ^ 1
        tay
        jsr next_byte
        tax
        tya
        cpx #utility.KEY["neg"]
        beq -
        cpx #END
        bne finite
        tya
        rts
finite  lda #0
        rts
        .pend

; acc = the chosen operand, with acc as the method's variable.
evaluate .proc
        lda #values.VARIES
        sta values.flags
        jsr values.bind
        inc runs
        bne +
        inc runs + 1
+       jsr progress.count_run
        lda chosen
        jsr run_operand
        inc values.locals
        ldx method_depth
        dex
        bne +
        jmp progress.advance
+       rts
        .pend

; The same, but an error sets the carry, and leaves its cause in A. A break and a formula that is
; too complex are still raised, since another value would not cure either.
try     .proc
UNWOUND = [values.top, values.locals, call_depth, complex_depth]
        .for variable in UNWOUND
        lda variable
        pha
        .next
        #catch evaluate
        tax
        .for variable in UNWOUND[::-1]
        pla
        sta variable
        .next

        bcc done
        txa
        cmp #causes.STOPPED
        beq pass
        cmp #causes.TOO_DEEP
        beq pass
        sec
done    rts
pass    jmp errors.raise_cause
        .pend

; Tells the progress display that the method will run its formula number.integer.value times.
expect  .proc
        ldx method_depth
        dex
        bne +
        jmp progress.expect
+       rts
        .pend
