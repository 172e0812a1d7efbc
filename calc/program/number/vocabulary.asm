; The macros that formulas are written in, and the routines that move their operands.

; Calls a routine with an address in A and Y.
with    .macro routine, address
        lda #<(\address)
        ldy #>(\address)
        jsr \routine
        .endm

; Assembles an address as one byte: its index in a table of all such addresses.
in_table .macro address
_address = \address + 0
        .if !(_address in OPERANDS)
OPERANDS ..= [_address]
        .endif
        .byte ... + (range(len(OPERANDS)) * int(OPERANDS == _address))
        .endm

; Calls a routine that finds its operand listed after the call: four bytes for a step of a formula.
on      .macro routine, operand
        jsr \routine
        #number.in_table \operand
        .endm

; The same, or else a call in three bytes, for the numbers that have a routine of their own.
on_common .macro routine, number, numbers, routines
_found  := false
        .for _index in range(len(\numbers))
        .if \numbers[_index] + 0 == \number + 0
        jsr \routines[_index].entry
_found  := true
        .endif
        .next
        .if !_found
        #on \routine, \number
        .endif
        .endm

OFTEN_LOADED    = [math.right, math.left, one, whole]
OFTEN_STORED    = [math.right, math.left, math.angle, math.so_far]

; acc = number. Keeps X, as `store` and `take` do.
load    .macro number
        #on_common inline.load_it, \number, OFTEN_LOADED, loads
        .endm

; number = acc.
store   .macro number
        #on_common inline.store_it, \number, OFTEN_STORED, stores
        .endm

; other = number.
take    .macro number
        #on inline.take_it, \number
        .endm

; acc = acc + number, and so on.
plus    .macro number
        #on inline.add_it, \number
        .endm

minus   .macro number
        #on inline.subtract_it, \number
        .endm

subtract_from .macro number
        #on inline.subtract_from_it, \number
        .endm

times   .macro number
        #on inline.multiply_by_it, \number
        .endm

divide_by .macro number
        #on inline.divide_by_it, \number
        .endm

divide_into .macro number
        #on inline.divide_it, \number
        .endm

; Sets N if acc is certainly less than the number, and Z if it may be equal. Leaves the difference in acc.
compare .macro number
        #on inline.compare_with_it, \number
        .endm

; The same for their midpoints.
compare_midpoint .macro number
        #take \number
        jsr midpoint_difference_sign
        .endm

; Makes acc's bound grow by the most that the number can be.
widen_by .macro number
        #take \number
        jsr widen
        .endm

ending_with .macro routine, address
        lda #<(\address)
        ldy #>(\address)
        jmp \routine
        .endm

loads   .bfor each in OFTEN_LOADED
entry   #ending_with load_from, each
        .next

stores  .bfor each in OFTEN_STORED
entry   #ending_with store_at, each
        .next

inline  .block
load_it jsr find_operand
        jmp load_from.at_pointer
store_it
        jsr find_operand
        jmp store_at.at_pointer
take_it jsr find_operand
        jmp take_from.at_pointer
subtract_from_it
        jsr change_sign
add_it  jsr take_operand
        jmp add_other
subtract_it
        jsr take_operand
        jmp subtract_other
multiply_by_it
        jsr take_operand
        jmp multiply_by_other
divide_by_it
        jsr take_operand
        jmp divide_by_other
divide_it
        jsr take_operand
        jsr swap
        jmp divide_by_other
compare_with_it
        jsr take_operand
        jmp difference_sign

; The body of a routine that sets `pointer` to the operand after the call of its caller, and makes
; that call return past it. Changes X.
step_over .macro
        tsx
        inc $0103,x
        bne +
        inc $0104,x
+       lda $0103,x
        sta pointer
        lda $0104,x
        sta pointer + 1
        ldy #0
        lda (pointer),y
        tay
        lda operands_low,y
        sta pointer
        lda operands_high,y
        sta pointer + 1
        .endm

take_operand
        #step_over
        jmp take_from.at_pointer

find_operand
        stx kept_x
        #step_over
        ldx kept_x
        rts

        .section math_page
kept_x  .byte ?
        .send
        .bend

COPY_COUNTS     = [2, 4, FLOAT_SIZE, integer.LENGTH, SIZE, 2 * SIZE]

; Copies up to 128 bytes. Changes A and X.
copy    .macro from, to, count=SIZE
        .if \count in number.COPY_COUNTS
        jsr number.copies[... + (range(len(number.COPY_COUNTS)) * int(number.COPY_COUNTS == \count))].entry
        .else
        ldx #\count - 1
        jsr number.copy_inline
        .endif
        #number.in_table \from
        #number.in_table \to
        .endm

copies  .bfor each in COPY_COUNTS
entry   ldx #each - 1
        bne copy_inline                 ; always
        .next

; Copies X + 1 bytes between the two addresses that are listed after its call.
copy_inline .proc
        php
        stx last
        .for part in [from, to]
        tsx
        inx
        jsr errors.read_inline
        tax
        lda operands_low,x
        sta part
        lda operands_high,x
        sta part + 1
        .next
last    = * + 1
        ldx #0
from    = * + 1
-       lda @w 0,x
to      = * + 1
        sta @w 0,x
        dex
        bpl -
        plp
        rts
        .pend

; The same as `copy`, in six bytes more and 150 cycles less.
rush    .macro from, to, count=SIZE
        ldx #\count - 1
-       lda \from,x
        sta \to,x
        dex
        bpl -
        .endm

; The body of a routine that fills a register from the number at A and Y.
fill_register .macro register
        sta pointer
        sty pointer + 1
at_pointer
        ldy #Number.bound
        lda (pointer),y
        cmp #OVERSIZE
        bne +
        jmp overflow
+       sta \register.bound
        .for index in range(Number.bound + 1, SIZE)
        iny
        lda (pointer),y
        sta \register + index
        .next
        ldy #Number.bound
        .for index in range(Number.bound - 1, -1, -1)
        dey
        lda (pointer),y
        sta \register + index
        .next
        rts
        .endm

load_from       #fill_register acc
take_from       #fill_register other

overflow #raise causes.TOO_LARGE

store_at .proc
        sta pointer
        sty pointer + 1
at_pointer
        ldy #0
        .for index in range(SIZE)
        lda acc + index
        sta (pointer),y
        iny
        .next
        rts
        .pend

; Exchanges acc and other.
swap    .proc
        .for index in range(SIZE)
        lda acc + index
        ldx other + index
        sta other + index
        stx acc + index
        .next
        rts
        .pend

; acc = 0, which is exact, and all zero bytes.
clear   .proc
        lda #0
        .for index in range(SIZE)
        sta acc + index
        .next
        rts
        .pend

; Changes the sign of both floats of a number. Changes A.
flip    .macro number
        .for part in [\number.high, \number.low]
        lda part + 1
        eor #$80
        sta part + 1
        .next
        .endm

; acc = |acc|.
drop_sign .proc
        lda acc.high + 1
        jmp change_sign_if
        .pend

; acc = -acc.
change_sign
        lda #$80

; The same, if bit 7 of A is set.
change_sign_if .proc
        asl a
        bcc +
        #flip acc
+       rts
        .pend

; A and the flags = 1, 0 or -1, by the sign of acc. 0 also stands for an uncertain sign.
test_sign .proc
        lda acc.high
        beq done
        lda acc.high + 1
        bmi +
        lda #1
done    rts
+       lda #-1
        rts
        .pend
