; Lays a complex operand out in `line`: 3+4i, or in the mode `polar` 5∠53.1301024.

RECT    = 0
POLAR   = 1

        .section screen_variables
form    .byte ?                 ; the mode
        .send

        .section utility_space
second  .fill LONGEST_DISPLAY / 2       ; the text of the imaginary part or the angle
        .send

describe .proc
        #copy_number operand.imaginary, math.right
        #copy_number operand.real, math.left
        jsr lay_out_part
        bcs real_alone
        lda form
        beq rectangular
        #catch polar            ; the size may be beyond the range
        bcs again
        rts

again   #copy_number operand.imaginary, math.right
        jsr in_decimal
rectangular
        jsr keep_text
        jsr real_alone
        bcc +
        jsr line.erase
+       ldy #0
        lda second
        cmp #"-"
        bne +
        iny
        bne add_sign              ; always
+       lda #"+"
        ldx line.length
        beq unit
add_sign
        jsr line.add

unit    lda second,y            ; 1i is i
        eor #"1"
        ora second + 1,y
        beq +
        jsr add_second
+       lda #"i"
        jmp line.add

real_alone
        #copy_number operand.real, math.right
        #copy_number operand.imaginary, math.left
        jmp lay_out_part
        .pend

polar   .proc
        ldx #KEY["arg"]
        jsr measure
        jsr keep_text
        ldx #KEY["abs"]
        jsr measure
        lda #ANGLE_SIGN
        jsr line.add
        ldy #0
        #fall_into add_second
        .pend

; Appends the kept text, from Y on.
add_second .proc
-       lda second,y
        beq +
        jsr line.add
        iny
        bne -
+       rts
        .pend

keep_text .proc
        #number.copy line.text, second, size(second)
        rts
        .pend

; Lays out what the key numbered X makes of the operand.
measure .proc
        jsr operands.run_step
        #copy_number math.result, math.right
        #fall_into in_decimal
        .pend

; math.right in the display's format, if that is a decimal one.
in_decimal .proc
        lda display_format
        pha
        cmp #HEX
        bcc +
        #set display_format, NORM
+       jsr formats.as_displayed
        pla
        sta display_format
        rts
        .pend

; The same, and sets the carry if it is 0 within its bound. That deserves a warning only if the bound
; reaches the digits that show of the other part, which is math.left.
lay_out_part .proc
        lda errors.of_digits
        pha
        jsr in_decimal
        pla
        sta errors.of_digits
        lda math.right.high
        clc
        bne done
        lda math.right.bound
        beq +
        #ask is_negligible
        bcs +
        #set errors.of_digits, causes.PART_LEFT_OUT
+       sec
done    rts
        .pend

; Sets the carry if right, which is 0 with a bound, is below the last digit that could show of left.
        .section seen_by_math
        .with number
is_negligible .proc
        #load math.right
        lda formats.width
        jsr times_ten_to
        #plus math.left
        lda acc.high
        cmp #1
        rts
        .pend
        .endwith
        .send
