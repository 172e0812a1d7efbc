; Formulas that the C64 keeps and can run again, as postfix steps: 2 + x * 3 is 2 x 3 * +.
;
; recorder.asm and quoting.asm write them, and are part of the Utility. The rest runs them, in the
; resting map, through the same math routines as the keys.

; A step is a key's number, and `key_step` has its kind. The first keys only type numbers, so theirs are
; free for the steps that are no keys. Some of those have operands, given here.
END             = 0             ; of a formula, or of a method's operand
LEAVE           = 1             ; a function
JUMP            = 2             ; address
BRANCH          = 3             ; address, to go to if the value that it takes is 0
BRANCH_ROUNDED  = 4             ; the same, if that has a bound
LITERAL         = 5             ; a number: a mask for each 8 bytes, then those of them that are not 0
FETCH           = 6             ; the address of a register
LOCAL           = 7             ; its distance from the innermost
BIND            = 8             ; makes the top value the innermost local
PAIR            = 9             ; makes a complex value of two real ones
SHARE           = 10            ; multiplies the top value by the one below, which stays
INVOKE          = 11            ; a count of arguments, and a function's place
FIRST_KEY       = 12

; The numbers past the last key's are one-byte forms of steps, for the program's built-in formulas.
NEAR_LOCAL      = 247           ; plus its distance
SMALL_WHOLE     = 254           ; for 1, and the next for 2

; The kinds of step that keys are.
CONSTANT        = 0
UNARY           = 1
BINARY          = 2
LIST            = 3             ; a count of values
METHOD          = 4             ; its operands, unevaluated: each a link to the next link, its steps and END
KIND_BITS       = $07           ; of key_step; the rest are traits

; What variables and the display hold. A real value's imaginary part is all zeros.
Value   .struct
real            .dstruct number.Number
imaginary       .dstruct number.Number
        .ends

STORE_SIZE      = 1280
FUNCTION_PLACES = 40

; The steps of the functions that the host has loaded, and after them the current formula.
        .section work_space
steps           .fill STORE_SIZE
        .send

        .section screen_variables
loaded          .word ?         ; how many bytes of the store the functions take
functions       .block          ; the address of each; the high byte of a free place is 0
low             .fill FUNCTION_PLACES
high            .fill FUNCTION_PLACES
                .bend
        .send

        .with number

values          .binclude "values.asm"
progress        .binclude "progress.asm"
                .include "interpreter.asm"
                .include "key_steps.asm"
                .include "frames.asm"
                .include "conditions.asm"

        .endwith

                .include "postfix.asm"
complex         .binclude "complex.asm"
