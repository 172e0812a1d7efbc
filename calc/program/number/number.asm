; The calculator's number: a midpoint, and a bound on its distance from the true value. Every operation
; keeps the true value within the bound. docs/accuracy.md has the promises that this code keeps.
;
; The midpoint is a coefficient times a power of ten. The coefficient is a pair of the ROM's floats,
; the second holding what the first rounded off, which gives it 64 bits and more. An exact number has a
; whole coefficient of up to 2^64: 123.456 is 123456 E-3. Any other is a rounded one, whose coefficient
; is only kept far from the ends of a float's range.
;
; The bound is relative, and below 1. A ball that holds 0 is stored as the midpoint 0 with an absolute
; bound, times the power of ten. So any other midpoint has the true value's sign.
;
; Formulas work on the accumulator, `acc`:
;
;       #load right             ; 1 - x * x
;       #times right
;       #subtract_from one
;
; Every routine starts and ends with BASIC mapped out, and may change A, X, Y, FAC, ARG and `other`.

Number  .struct
high            .fill FLOAT_SIZE        ; its first byte is the binary exponent, or 0 for zero
low             .fill FLOAT_SIZE
exponent        .sint ?                 ; of ten
bound           .fill FLOAT_SIZE - 1    ; a float without its last byte; its sign marks a whole power
        .ends

SIZE            = size(Number)
PAIR_SIZE       = 2 * FLOAT_SIZE
BIAS            = 128                   ; a float with n bits before its point has the exponent BIAS + n

; Values of the bound's first byte.
EXACT           = 0
POINT           = BIAS - 66             ; 2^-67, the least: a midpoint whose error is ignored
OVERSIZE        = $ff                   ; a whole power beyond the range, which only `mod` can use

pointer         = $fd

        .section number_page
acc     .dstruct Number
        .byte ?                         ; stays 0, so that the ROM can read the bound
other   .dstruct Number                 ; an operation's second operand
        .byte ?
spare   .fill FLOAT_SIZE
roundings .byte ?                       ; of the operation under way, in units of 2^-64 of its result
        .send

        .section variables
near_floats                             ; those that follow within `acc` bytes are quick to move
        .send

                .include "vocabulary.asm"
                .include "constants.asm"
rom             .binclude "rom/rom.asm"
pair            .binclude "pair/pair.asm"
integer         .binclude "integer.asm"
                .include "scale.asm"
                .include "sum.asm"
                .include "product.asm"
                .include "factors.asm"
                .include "bound.asm"
                .include "radius.asm"
                .include "ball.asm"
                .include "known.asm"
                .include "range.asm"
                .include "whole.asm"
                .include "float.asm"
                .include "parse.asm"
decimal         .binclude "decimal.asm"
