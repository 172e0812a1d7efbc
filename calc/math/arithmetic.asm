; Products, quotients, percentages and signs.
;
; These need no care. Two typed operands and the result make three roundings, which all have to be
; near their worst at once to change the ninth digit.

hundred         #float5 100
hundredth       #float6 0.01

; FAC = left * right.
multiply .proc
        #load right
        #times left
        rts
        .pend

; FAC = left / right.
divide  .proc
        #load right
        #divide_into left
        rts
        .pend

; FAC = 1 / right.
reciprocal .proc
        #load right
        #divide_into one
        rts
        .pend

; FAC = right / 100.
percent .proc
        #load hundred
        #divide_into right
        rts
        .pend

; FAC = left * right / 100, in an order that leaves the range only if the result does.
percent_of .proc
        lda right
        cmp #exponent_of(1)
        bcc small
        #load_wide hundredth
        #times right
        #times left
        rts
small   jsr multiply
        #times_wide hundredth
        rts
        .pend

; FAC = -right.
negate  .proc
        #load right
        jmp rom_negate
        .pend

; FAC = |right|.
absolute .proc
        #load right
        jmp rom_absolute
        .pend

; FAC = -1, 0 or 1, after the sign of right.
signum  .proc
        #load right
        #basic_call SGN
        rts
        .pend
