; The vocabulary of the formulas: macros that work on FAC through the ROM.
;
;       #load right             ; 1 - x * x
;       #times right
;       #subtract_from one
;
; A step takes seven bytes, because the code that maps BASIC in and out is shared.

; The exponent byte of a number. Comparing exponents is the quick way to compare sizes.
exponent_of .function value
        .endf float_bytes(value)[0]

; Calls a routine with the address of a float in A and Y.
with    .macro routine, float
        lda #<(\float)
        ldy #>(\float)
        jsr \routine
        .endm

; FAC = float.
load    .macro float
        #with rom_load, \float
        .endm

; float = FAC. Both are rounded.
store   .macro float
        #with rom_store, \float
        .endm

; FAC = FAC + float.
plus    .macro float
        #with rom_plus, \float
        .endm

; FAC = FAC - float.
minus   .macro float
        #with rom_minus, \float
        .endm

; FAC = float - FAC.
subtract_from .macro float
        #with rom_subtract_from, \float
        .endm

; FAC = FAC * float.
times   .macro float
        #with rom_times, \float
        .endm

; FAC = float / FAC.
divide_into .macro float
        #with rom_divide_into, \float
        .endm

; FAC = p(FAC), from a degree byte and the coefficients, highest first.
polynomial .macro table
        #with rom_polynomial, \table
        .endm

; Sets Z if FAC = float, and N if FAC < float.
compare .macro float
        #with rom_compare, \float
        .endm

; Copies one float to another, and keeps FAC. Changes A and X.
copy    .macro source, target
        ldx #FLOAT_SIZE - 1
-       lda \source,x
        sta \target,x
        dex
        bpl -
        .endm

; Clears the sign of a float. Changes A.
make_positive .macro float
        lda \float + 1
        and #$7f
        sta \float + 1
        .endm

; The body of a routine that only calls the ROM.
rom_routine .macro routine
        #basic_call \routine
        rts
        .endm

rom_load          #rom_routine MEMFAC
rom_plus          #rom_routine PLUS
rom_subtract_from #rom_routine MINUS
rom_times         #rom_routine MULT
rom_divide_into   #rom_routine DIVID
rom_polynomial    #rom_routine POLY
rom_negate        #rom_routine NEG
rom_absolute      #rom_routine ABS
rom_round         #rom_routine ROUND
rom_floor         #rom_routine INT
rom_square_root   #rom_routine SQR
rom_log           #rom_routine LOG
rom_exp           #rom_routine EXP

rom_store .proc
        tax
        #basic_call FACMEM
        rts
        .pend

rom_minus .proc
        jsr rom_subtract_from
        jmp rom_negate
        .pend

rom_compare .proc
        #basic_call COMPARE
        tax                             ; mapping BASIC out changed the flags
        rts
        .pend

        .section variables
saved_sign      .byte ?
        .send

zero    #float5 0
one     #float5 1
two     #float5 2

illegal_quantity .proc
        ldx #ILLEGAL_QUANTITY
        jmp (ERROR_VECTOR)
        .pend

overflow .proc
        ldx #OVERFLOW
        jmp (ERROR_VECTOR)
        .pend

division_by_zero .proc
        ldx #DIVISION_BY_ZERO
        jmp (ERROR_VECTOR)
        .pend

; FAC = 0.
load_zero .proc
        #load zero
        rts
        .pend

; FAC = 1.
load_one .proc
        #load one
        rts
        .pend

; result = FAC, with zero as five zero bytes: the ROM leaves any sign and mantissa there.
store_result .proc
        #store result
        lda result
        bne done
        #copy zero, result
done    rts
        .pend

; FAC = right = |right|, with its exponent in A. Keeps the sign for `restore_sign`.
load_magnitude .proc
        lda right + 1
        sta saved_sign
        #make_positive right
        #load right
        lda FAC_EXPONENT
        rts
        .pend

; Negates FAC if bit 7 of saved_sign is set.
restore_sign .proc
        bit saved_sign
        bpl done
        jmp rom_negate
done    rts
        .pend

; FAC = FAC * 2, exactly. Raises OVERFLOW.
double  .proc
        lda #1
        jmp times_power_of_two
        .pend

; FAC = FAC / 2, exactly.
halve   .proc
        lda #<-1
        jmp times_power_of_two
        .pend

; FAC = FAC * 2^A, exactly. A is signed. Raises OVERFLOW.
times_power_of_two .proc
        ldx FAC_EXPONENT
        beq done
        tay
        clc
        adc FAC_EXPONENT
        sta FAC_EXPONENT
        tya
        bmi shrunk
        bcc done
        jmp overflow
shrunk  bcs done
        jmp load_zero
done    rts
        .pend
