; Logarithms and the exponential.
;
; The ROM's logarithm, unrounded, times a wide constant is well within half a last bit. So where the
; true result is a float, as for 1000 log and 1024 log2, rounding gives that float.

; FAC = ln right. Raises ILLEGAL_QUANTITY, as the next two do.
natural_log .proc
        #load right
        jmp rom_log
        .pend

; FAC = the logarithm of right to base 10.
common_log .proc
        jsr natural_log
        #times_wide per_ln_10
        rts

per_ln_10 #float6 1 / log(10)
        .pend

; FAC = the logarithm of right to base 2.
binary_log .proc
        jsr natural_log
        #times_wide per_ln_2
        rts

per_ln_2 #float6 1 / log(2)
        .pend

; FAC = e ^ right.
exponential .proc
        #load right
        jmp exponential_of_fac
        .pend

; FAC = e ^ FAC.
exponential_of_fac .proc
        jsr rom_exp
        jmp prefer_round
        .pend

; FAC = ln(1 + FAC), for FAC >= 0.
;
; Rounding 1 + w to u loses the end of a small w. What it lost, w - (u - 1), is found exactly, and
; comes back times the logarithm's slope, 1 / u.
log_one_plus .proc
        .section variables
w       .fill WIDE_SIZE
u       .fill FLOAT_SIZE
lost    .fill FLOAT_SIZE
        .send

        #store_wide w
        #plus one
        #store u
        #minus one
        #store lost
        #load_wide w
        #minus lost
        #store lost
        #load u
        #divide_into lost
        #store lost
        #load u
        jsr rom_log
        #plus lost
        rts
        .pend
