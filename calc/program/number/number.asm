; The calculator's number: a coefficient times a power of ten. docs/accuracy.md has the promises
; that this code keeps.
;
; The coefficient is a pair of the ROM's floats, the second holding what the first rounded off,
; which gives it 64 bits and more. An exact number has a whole coefficient of up to 2^64: 123.456 is
; 123456 E-3. Any other is a rounded one, whose coefficient is only kept far from the ends of a
; float's range.
;
; Formulas work on the accumulator, `acc`:
;
;       #load right             ; 1 - x * x
;       #times right
;       #subtract_from one
;
; Every routine starts and ends with BASIC mapped out, and may change A, X, Y, FAC, ARG and `other`.
; An error leaves through ERROR_VECTOR.

Number  .struct
high            .fill FLOAT_SIZE        ; its first byte is the binary exponent, or 0 for zero
low             .fill FLOAT_SIZE
exponent        .sint ?                 ; of ten
noise           .byte ?                 ; EXACT, or how many of the 64 bits are in doubt
        .ends

SIZE            = size(Number)
PAIR_SIZE       = 2 * FLOAT_SIZE
BIAS            = 128                   ; a float with n bits before its point has the exponent BIAS + n

; Values of `noise`.
EXACT           = 0
WHOLE_POWER     = 1                     ; rounded, but `mod` may still know its base and exponent
ROUNDED         = 2
OVERSIZE        = $ff                   ; such a power beyond the range, which only `mod` can use

pointer         = $fd

        .section variables
acc     .dstruct Number
other   .dstruct Number                 ; an operation's second operand
        .send

                .include "vocabulary.asm"
                .include "constants.asm"
rom             .binclude "rom/rom.asm"
pair            .binclude "pair/pair.asm"
integer         .binclude "integer.asm"
                .include "scale.asm"
                .include "noise.asm"
                .include "sum.asm"
                .include "product.asm"
                .include "factors.asm"
                .include "whole.asm"
                .include "float.asm"
                .include "parse.asm"
decimal         .binclude "decimal.asm"
