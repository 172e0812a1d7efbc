; The calculator's mathematics, and all of its calls to the ROM. docs/accuracy.md has the promises
; that this code keeps.
;
; A function reads `right`, and an operator `left` and `right`; either may change both. It leaves
; its answer in FAC, for `store_result`. Every routine starts and ends with BASIC mapped out, and
; may change A, X, Y, FAC and ARG. An error leaves through ERROR_VECTOR.
;
; Errors are counted in roundings. One rounding to 32 bits changes a number by at most 2.3E-10 of
; itself, and the ninth digit is worth at least 1E-9. So two roundings cannot change a nine-digit
; decimal on the display, and four cannot move any result by more than one in the ninth digit.

DEGREES = 0
RADIANS = 1
GRADS   = 2

SHORT   = 0
LONG    = 1

PRECISE = 0
BASIC   = 1

        .section variables
left            .fill WIDE_SIZE         ; floats; the sixth byte stays 0, so they are wide ones too
right           .fill WIDE_SIZE
result          .fill FLOAT_SIZE
angle_unit      .byte ?
display_length  .byte ?
arithmetic      .byte ?
text            .fill 32                ; for `parse`
random_seed     .fill 4
random_source   .byte ?                 ; see `random`
        .send

; The tools.
        .include "float.asm"
        .include "wide.asm"
        .include "whole.asm"
        .include "decimal.asm"
        .include "text.asm"
        .include "angles.asm"
        .include "exact_powers.asm"

; The keys.
        .include "sum.asm"
        .include "arithmetic.asm"
        .include "modulo.asm"
        .include "rounding.asm"
        .include "counting.asm"
        .include "powers.asm"
        .include "roots.asm"
        .include "logarithms.asm"
        .include "trigonometric.asm"
        .include "inverse_trigonometric.asm"
        .include "hyperbolic.asm"
        .include "values.asm"
